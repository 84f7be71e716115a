# The console programs' output, set as pictures by ImageMagick. Only DejaVu Sans has Braille.
as_picture() { # FONT FILE; the text comes on standard input
    convert -size "${AREA:-640x480}" xc:'#181b22' -fill '#e4e7ed' -font "$1" -pointsize "${SIZE:-22}" \
        -annotate "${AT:-+40+70}" "$(sed 's/%/%%/g; 1s/^ /\\ /')" -strip "$2"
}

{
    echo '$ lab01_math'
    lab01_math | sed -n 2,10p
} | as_picture DejaVu-Sans-Mono lab01.png

{
    echo '$ lab05_objtest tetrahedron.obj'
    printf '0 0 0\n1 1 1\n1 1 0\nnormiraj\n' | lab05_objtest tetrahedron.obj
} | as_picture DejaVu-Sans-Mono lab05.png

frame() { lab06_terminal "${@:2}" --size 76x38 --frames "$1" | tail -n 38; }
export SIZE=9 AREA=420x430 AT=+4+14
frame 40 cube.obj --cull | as_picture DejaVu-Sans-Mono terminal-1.png
frame 140 torus.obj --shaded | as_picture DejaVu-Sans-Mono terminal-2.png
frame 1 teddy.obj --shaded --braille | sed 's/ /⠀/g' | SIZE=8 AT=+0+30 as_picture DejaVu-Sans terminal-3.png
convert terminal-[123].png +append -strip terminal.png
rm terminal-[123].png
