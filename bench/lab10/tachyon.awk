# Rewrites a scene of lab 10, one object to a line, for Tachyon. Needs width, height and depth.
# Tachyon is left-handed, so x changes sign. A patch becomes two triangles of its front material.

function point(i) { return -$i " " $(i + 1) " " $(i + 2) }
function corner(u, v,    k, text) {
    for (k = 0; k < 3; k++)
        text = text " " (k ? 1 : -1) * ($(3 + k) + u * $12 / 2 * $(6 + k) + v * $13 / 2 * $(9 + k))
    return text
}
function texture(i) {
    return " TEXTURE AMBIENT " ambient " DIFFUSE 1 SPECULAR " $(i + 10) " OPACITY 1 PHONG PLASTIC " \
        $(i + 6) " PHONG_SIZE " $(i + 9) " COLOR " $(i + 3) " " $(i + 4) " " $(i + 5) " TEXFUNC 0"
}
function span(degrees) { return 2 * sin(degrees * 0.00872664626) / cos(degrees * 0.00872664626) }

BEGIN { print "BEGIN_SCENE\nRESOLUTION", width, height }
$1 == "e" || $1 == "v" || $1 == "vu" { camera[$1] = point(2) }
$1 == "xa" || $1 == "ya" { camera[$1] = span($2) }
$1 == "ga" { ambient = $2 }
$1 == "i" { print "LIGHT CENTER", point(2), "RAD 0 COLOR", $5, $6, $7 }
$1 == "o" && $2 == "s" { print "SPHERE CENTER", point(3), "RAD", $6 texture(7) }
$1 == "o" && $2 == "p" {
    print "TRI V0" corner(-1, -1), "V1" corner(1, -1), "V2" corner(1, 1) texture(14)
    print "TRI V0" corner(-1, -1), "V1" corner(1, 1), "V2" corner(-1, 1) texture(14)
}
END {
    print "CAMERA ZOOM", 1 / camera["ya"], "ASPECTRATIO", width / height * camera["ya"] / camera["xa"]
    print "ANTIALIASING 0 RAYDEPTH", depth + 1  # it counts the ray from the eye
    print "CENTER", camera["e"], "VIEWDIR", camera["v"], "UPDIR", camera["vu"], "END_CAMERA\nEND_SCENE"
}
