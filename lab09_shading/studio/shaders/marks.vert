// Points, lines and faces in one colour.

#include "vertex.glsl"

uniform mat4 toClip;
uniform float normalLength;  // in the model's own units

out vec3 position;
out vec3 averagedNormal;
out float reach;

void main() {
    position = worldPosition();
    averagedNormal = worldNormal(inAveragedNormal);
    reach = normalLength * length(toWorld[0].xyz);
    gl_Position = toClip * vec4(position, 1);
}
