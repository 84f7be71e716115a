#!/usr/bin/env bash
# Lab 11 against a plain scalar loop on one thread: as it runs here, and built without AVX-512.
. "$(dirname "$0")/../helpers.sh"

build lab11_fractals
cc -O2 -march=native "$root/bench/lab11/scalar_loop.c" -o scalar_loop

view="-0.7636 -0.7236 0.1168 0.1468"
ours="lab11_fractals --view $view --limit 1024 --size 1920x1080 --out ours.ppm"
peer="./scalar_loop $view 1024 1920 1080 peer.ppm"

if grep -qw avx512f /proc/cpuinfo; then
    compare "Mandelbrot" "scalar loop" 45 "$ours" "$peer"
    cmake -S "$root" -B avx2 --preset release -DIRG_TESTS=OFF -DIRG_KERNELS=AVX2 >/dev/null
    cmake --build avx2 --target lab11_fractals >/dev/null
    compare "Mandelbrot, AVX2 only" "scalar loop" 10 "avx2/bin/$ours" "$peer"
else
    compare "Mandelbrot, no AVX-512" "scalar loop" 10 "$ours" "$peer"
fi
