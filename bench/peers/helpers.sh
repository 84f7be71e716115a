# shellcheck shell=bash
# What the jobs in jobs/ share. Reading this file sets $root to the project's folder, puts our
# programs on the PATH, and moves to a scratch folder that goes when the job ends.
set -euo pipefail
export LC_ALL=C

root=$(readlink -f "$(dirname "${BASH_SOURCE[0]}")/../..")
PATH=$root/build/bin:$PATH
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

# build PROGRAM
build() {
    "$root/run" "$1" --version >/dev/null
}

# seconds 'COMMAND': prints its median wall time, after one run to warm up. No shell is involved.
# Each run comes after a pause, as it does for a user: memory that was freed a moment ago is quicker.
seconds() {
    hyperfine --shell=none --style=none --warmup "${WARMUP:-1}" --runs "${RUNS:-5}" --prepare "sleep ${PAUSE:-4}" \
        --export-csv times.csv "$1" 2>errors.txt >/dev/null || { echo "failed: $1" | cat - errors.txt >&2; return 1; }
    awk -F, 'NR == 2 { print $(NF - 4) }' times.csv
}

# peak_bytes COMMAND...: prints its peak resident memory.
peak_bytes() {
    /usr/bin/time --format=%M --output=peak.txt "$@" >/dev/null
    echo $(($(<peak.txt) * 1024))
}

median() {
    sort -g | awk '{ values[NR] = $1 } END { print values[int((NR + 1) / 2)] }'
}

# compare JOB PEER TARGET 'OUR COMMAND' 'PEER COMMAND': prints one row of the table.
# TARGET is how many times faster we mean to be, or - for none. The two commands take turns, so that
# a change in the machine's speed affects both.
compare() {
    local ours theirs ratio
    for _ in $(seq "${RUNS:-11}"); do
        ours=$(RUNS=1 WARMUP=0 seconds "$4")
        theirs=$(RUNS=1 WARMUP=0 seconds "$5")
        echo "$ours $theirs"
    done >pairs.txt
    ours=$(cut -d ' ' -f 1 pairs.txt | median)
    theirs=$(cut -d ' ' -f 2 pairs.txt | median)
    ratio=$(awk '{ print $2 / $1 }' pairs.txt | median)
    awk -v job="$1" -v peer="$2" -v target="$3" -v ours="$ours" -v theirs="$theirs" -v ratio="$ratio" 'BEGIN {
        verdict = target == "-" ? "" : target "x, " (ratio >= target ? "met" : "MISSED")
        printf "%-38s %-14s %7.3f s %7.3f s %7.1fx  %s\n", job, peer, ours, theirs, ratio, verdict
    }'
}
