// Points, lines and faces in one colour.

#include "vertex.glsl"

uniform mat4 toClip;
uniform float normalLength;  // in the model's own units

void main() {
    vec3 position = worldPosition();
#if NORMALS
    // Every second vertex is the tip of a line.
    float reach = normalLength * length(toWorld[0].xyz);
    position += gl_VertexID % 2 == 1 ? worldNormal(inNormal) * reach : vec3(0);
#endif
    gl_Position = toClip * vec4(position, 1);
    gl_PointSize = 2.0;
}
