#include "square.glsl"

out vec2 uv;

void main() {
    gl_Position = vec4(squareCorner(), 0, 1);
    uv = squareCorner() / 2.0 + 0.5;
}
