// A surface as a light sees it, for a shadow map.

#include "vertex.glsl"

uniform mat4 toClip;

out vec2 uv;
out float alpha;

void main() {
    gl_Position = toClip * vec4(worldPosition(), 1);
    uv = textureCoordinates(inUv);
    alpha = inAlpha;
}
