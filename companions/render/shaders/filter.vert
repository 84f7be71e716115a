#include "square.glsl"

void main() {
    gl_Position = vec4(squareCorner(), 0, 1);
}
