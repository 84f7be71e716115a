# Lab 6's program culls nothing, so it fails lab 7.
work=$(mktemp -d)
irg_check lab07 --only algorithm-1 --report "$work/report.html" -- lab06_projection --background FFFFFF || [ $? = 1 ]
chromium --headless --disable-gpu --disable-quic --no-first-run --disable-background-networking \
    --disable-component-update --disable-sync --hide-scrollbars $( ((EUID)) || echo --no-sandbox) \
    --user-data-dir="$work" --window-size=1200,1010 --screenshot=check.png "file://$work/report.html"
rm -r "$work"
