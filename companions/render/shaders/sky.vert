// One square over the whole view, on the far plane.

#include "square.glsl"

uniform mat4 toClip;
uniform vec4 fog;
uniform float overcast;

out vec3 direction;
flat out vec4 haze;
flat out float clouds;

void main() {
    gl_Position = vec4(squareCorner(), 1, 1);
    // A direction lands where the rows for x, y and w send it; the sky has no depth or position.
    mat3 toScreen = mat3(toClip[0].xyw, toClip[1].xyw, toClip[2].xyw);
    direction = inverse(toScreen) * vec3(squareCorner(), 1);
    haze = fog;
    clouds = overcast;
}
