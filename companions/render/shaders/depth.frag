// Only the depth is kept. The holes of a cut-out let the light through.

#include "map.glsl"

uniform sampler2D diffuseMap;

in vec2 uv;

void main() {
#if CUT_OUT
    if (texelOf(diffuseMap, uv).a < 0.5) {
        discard;
    }
#endif
}
