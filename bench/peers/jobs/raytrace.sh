#!/usr/bin/env bash
# Lab 10 against Tachyon and POV-Ray: the manual's scene, alone and with 10,000 more spheres.
. "$(dirname "$0")/../helpers.sh"

build lab10_raytrace
threads=$(nproc)

# race JOB SPHERES TARGET
race() {
    "$root/bench/lab10/scene" "$2" >scene.txt
    local peer ours="lab10_raytrace scene.txt --size 1920x1080 --depth 5 --out ours.ppm"
    for peer in tachyon povray; do
        awk -v width=1920 -v height=1080 -v depth=5 -f "$root/bench/lab10/$peer.awk" scene.txt >"scene.$peer"
    done
    compare "$1" Tachyon "$3" "$ours" \
        "tachyon scene.tachyon -numthreads $threads -format PPM -o tachyon.ppm"
    compare "$1" POV-Ray - "$ours" \
        "povray +Iscene.povray +Opovray.ppm +FP +W1920 +H1080 -A -D -GA +WT$threads"
}

race "Ray tracing the manual's scene" 0 10
race "Ray tracing 10,000 more spheres" 10000 8

printf '%-53s %7.3f s\n' "Ray tracing glass.txt, 8 samples" \
    "$(RUNS=${RUNS:-11} seconds "lab10_raytrace glass.txt --samples 8 --size 1920x1080 --out ours.ppm")"
