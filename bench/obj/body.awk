# awk -v side=N [-v shape=sphere] -f body.awk: an OBJ torus, or sphere, of 2·N² triangles.
BEGIN {
    pi = atan2(0, -1)
    ring = shape == "sphere" ? 0 : 7
    tube = shape == "sphere" ? 9 : 3
    for (i = 0; i < side; i++) {
        for (j = 0; j < side; j++) {
            u = 2 * pi * i / side
            v = shape == "sphere" ? pi * (j / (side - 1) - 0.5) : 2 * pi * j / side
            radius = ring + tube * cos(v)
            printf "v %.6f %.6f %.6f\n", radius * cos(u), tube * sin(v), radius * sin(u)
        }
    }
    for (i = 0; i < side; i++) {
        for (j = 0; j < side; j++) {
            a = vertex(i, j); b = vertex(i, j + 1); c = vertex(i + 1, j + 1); d = vertex(i + 1, j)
            printf "f %d %d %d\nf %d %d %d\n", a, b, c, a, c, d
        }
    }
}

function vertex(i, j) { return i % side * side + j % side + 1 }
