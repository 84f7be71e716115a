# Rewrites a scene of lab 10, one object to a line, for POV-Ray. Needs depth.
# A patch becomes a polygon of its front material.

function vector(i) { return "<" $i "," $(i + 1) "," $(i + 2) ">" }
function corner(u, v) { return vector(3) "+(" u * $12 / 2 ")*" vector(6) "+(" v * $13 / 2 ")*" vector(9) }
function texture(i) {
    return " pigment { rgb " vector(i + 3) " } finish { ambient " ambient " diffuse 1 phong " $(i + 6) \
        " phong_size " $(i + 9) " reflection " $(i + 10) " } }"
}

BEGIN { print "#version 3.6;\nglobal_settings { max_trace_level", depth + 1, "}" }
$1 == "e" || $1 == "v" || $1 == "vu" { camera[$1] = vector(2) }
$1 == "xa" || $1 == "ya" { camera[$1] = "2*tan(radians(" $2 / 2 "))" }
$1 == "ga" { ambient = $2 }
$1 == "i" { print "light_source {", vector(2), "rgb", vector(5), "}" }
$1 == "o" && $2 == "s" { print "sphere {", vector(3) ",", $6 texture(7) }
$1 == "o" && $2 == "p" {
    print "polygon { 5,", corner(-1, -1) ",", corner(1, -1) ",", corner(1, 1) ",", corner(-1, 1) ",",
        corner(-1, -1) texture(14)
}
END {
    print "camera { location", camera["e"], "right -x*" camera["xa"], "up y*" camera["ya"]
    print "sky", camera["vu"], "look_at", camera["e"] "+" camera["v"], "}"
}
