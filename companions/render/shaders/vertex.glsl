// A vertex of a mesh, and the matrix of the copy that is being drawn.

#include "lessons/normal-matrix.glsl"

layout(location = 0) in vec3 inPosition;
layout(location = 1) in vec3 inNormal;
layout(location = 2) in vec3 inAveragedNormal;
layout(location = 3) in vec4 inTangent;
layout(location = 4) in vec2 inUv;
layout(location = 5) in vec3 inColor;
layout(location = 6) in mat4 toWorld;

// Only where each face has corners of its own.
layout(location = 10) in vec4 inFaceCenter;  // w numbers the faces
layout(location = 11) in vec3 inFaceNormal;
layout(location = 12) in vec3 inFaceColor;

layout(location = 13) in float inAlpha;
layout(location = 14) in vec4 inSpecularAndNormalUv;
layout(location = 15) in vec2 inEmissionUv;

uniform float repeat;

vec3 worldPosition() {
    return (toWorld * vec4(inPosition, 1)).xyz;
}

// Without its scale, the matrix of a tiny or a huge model can be inverted too.
vec3 worldNormal(vec3 normal) {
    return transformedNormal(normal, mat4(mat3(toWorld) / length(toWorld[0].xyz)));
}

// A texture's first row is its top.
vec2 textureCoordinates(vec2 given) {
    return vec2(given.x, 1.0 - given.y) * repeat;
}
