// Only the depth is kept. The holes of a cut-out let the light through.

#include "lessons/cut-out.glsl"
#include "map.glsl"

uniform sampler2D diffuseMap;

in vec2 uv;
in float alpha;

void main() {
#if CUT_OUT
    cutOut(texelOf(diffuseMap, uv) * vec4(1, 1, 1, alpha));
#endif
}
