// Only the depth is kept. The holes of a cut-out let the light through.

#include "map.glsl"

uniform sampler2D diffuseMap;

in vec2 uv;
in float alpha;

void main() {
#if CUT_OUT
    if (texelOf(diffuseMap, uv).a * alpha < 0.5) {
        discard;
    }
#endif
}
