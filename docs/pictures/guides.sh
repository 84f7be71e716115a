# The pictures of the weekly guides of irg_learn.
cd ../../tools/learn/guides || exit
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT

# picture LAB/NAME COMMAND EVENTS...: what the command draws after each of the events, side by side.
# CROP is the size of the middle part to keep.
picture() {
    local file=${1%/*}/guide/${1#*/}.png command=$2 events parts=()
    for events in "${@:3}"; do
        parts+=("$scratch/${#parts[@]}.png")
        # shellcheck disable=SC2086 # the command is a program and its arguments
        $command --do "$events" --out "${parts[-1]}" >/dev/null
    done
    mkdir -p "$(dirname "$file")"
    convert "${parts[@]}" -gravity center -crop "${CROP:-640x480}+0+0" +repage -bordercolor gray -border 1 \
        +append +repage "${palette[@]}" -strip -quality 95 "$file"
}
palette=(+dither -colors 64)
small='--size 320x240'
none='move 0 0'

picture lab01_math/areas "lab02_triangles --size 320x280" \
    'click 160 140; click 280 250; click 160 20; key n; click 160 140; click 40 250; click 160 20
     key n; click 160 140; click 40 250; click 280 250'

triangles='click 30 200; click 110 40; click 200 180; key n; click 100 210; click 190 60; click 290 190'
corners='click 30 130; click 90 25; click 170 110'
picture lab02_triangles/primitives "lab02_triangles --size 200x150" "$corners; key d" "$corners; key o" "$corners"
picture lab02_triangles/square "lab02_triangles --size 160x80" "$none" 'key n'
picture lab02_triangles/triangles "lab02_triangles $small" 'click 30 200; move 110 40' "$triangles"

lines='click 15 30; click 305 200; click 45 225; click 260 10; click 165 230; click 130 15; click 310 90; click 10 145'
picture lab03_lines/error lab03_lines 'key g; key b 2; key right 6'
picture lab03_lines/lines "lab03_lines $small" "$lines" "$lines; key k"
picture lab03_lines/clipped "lab03_lines $small" "$lines; key o"

polygon='click 73 137; click 82 96; click 140 72; click 248 134; click 226 185; click 171 211; click 116 204'
picture lab04_polygons/scan-line lab04_polygons 'key f; key s'
picture lab04_polygons/convex "lab04_polygons $small" "key k; $polygon; click 170 150; key n"
picture lab04_polygons/filled "lab04_polygons $small" "$polygon; key p; key n"

picture lab05_objtest/normals lab07_culling 'key 2; key r 30; key n'

picture lab06_projection/volume lab06_projection 'key o'
picture lab06_projection/cube "lab06_projection $small" "$none" 'key r 30'
picture lab06_projection/own "lab06_projection $small --variant own" 'key v' "$none"

picture lab07_culling/tests lab07_culling 'key 2; key t; key right 2'
picture lab07_culling/by-opengl "lab07_culling $small --variant gl" "$none" 'key r 30'
CROP=300x220 picture lab07_culling/by-us "lab07_culling torus.obj" 'key 1' 'key 2'

points='click 45 190; click 85 65; click 165 150; click 225 55; click 275 180'
picture lab08_bezier/construction lab08_bezier 'click 110 400; click 220 200; click 420 210; click 540 390; key c'
picture lab08_bezier/curves "lab08_bezier $small" "$points"

picture lab09_shading/vectors lab09_shading 'key w'
palette=() # smooth shading needs all its colours
CROP=240x260 picture lab09_shading/own "lab09_shading teddy.obj" 'key k' 'key g' 'key g; key z'
picture lab09_shading/by-opengl "lab09_shading $small --variant gl" 'key r 30; key k' 'key r 30; key g'

scene='lab10_raytrace figure-10-1.txt --size 240x240'
picture lab10_raytrace/rays "lab10_raytrace figure-10-1.txt" 'click 150 365'
picture lab10_raytrace/mask "$scene" 'key 1'
picture lab10_raytrace/shadows "$scene" 'key 2' 'key 2; key o'
picture lab10_raytrace/reflections "$scene" 'key 4'

palette=(+dither -colors 64)
picture lab11_fractals/sequence "lab11_fractals mandelbrot --view -2.7 3.69 -2.39 2.4" 'key o; move 320 190'
picture lab11_fractals/mandelbrot "lab11_fractals mandelbrot $small" 'key b' 'key c'
picture lab11_fractals/fern "lab11_fractals ifs fern.txt --fit --size 300x300" "$none"
picture lab11_fractals/plant "lab11_fractals lsystem plant-1.txt --size 200x300" 'key - 4' 'key - 3' "$none"

# The renderer on the blanks of the week on shaders, and on our functions.
palette=(+dither -colors 255)
blanks=../blanks/functions/shaders
# pair NAME PROGRAM EVENTS BLANKS...
pair() {
    mkdir -p "$scratch/$1" shaders/guide
    (cd $blanks && cp "${@:4}" "$scratch/$1")
    "$2" --size 400x260 --do "$3" --shaders "$scratch/$1" --out "$scratch/0.png"
    "$2" --size 400x260 --do "$3" --out "$scratch/1.png"
    convert "$scratch"/[01].png -bordercolor gray -border 1 +append "${palette[@]}" -strip -quality 95 "shaders/guide/$1.png"
}
pair effects lab09_effects "$none" texture-maps.glsl normal-map.glsl shadow-test.glsl
pair outpost lab09_outpost 'key 9 4' cut-out.glsl shadow-test.glsl fog.glsl
CROP=280x280 picture shaders/phong "lab09_shading teddy.obj" 'key s; key p'
