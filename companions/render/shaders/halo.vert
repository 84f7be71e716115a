// A square that faces the eye, in front of the lamp so that the lamp's own body does not cut it.

#include "square.glsl"
#include "lessons/fog.glsl"

uniform mat4 toClip;
uniform vec3 eye, center, color;
uniform vec4 fog;
uniform float radius;

out vec2 fromCenter;
flat out vec3 glow;

void main() {
    mat4 rows = transpose(toClip);
    fromCenter = squareCorner();
    vec3 across = normalize(rows[0].xyz) * fromCenter.x + normalize(rows[1].xyz) * fromCenter.y;
    gl_Position = toClip * vec4(center + radius * (across + 0.5 * normalize(eye - center)), 1);
    glow = fogged(color, vec3(0), center, eye, fog.a);
}
