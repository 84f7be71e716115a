// A vertex of a mesh, and the matrix of the copy that is being drawn.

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

// Normals go by the inverse transpose, which up to a factor is the matrix of cofactors.
vec3 worldNormal(vec3 normal) {
    mat3 m = mat3(toWorld) / length(toWorld[0].xyz);
    return normalize(mat3(cross(m[1], m[2]), cross(m[2], m[0]), cross(m[0], m[1])) * normal);
}

// A texture's first row is its top.
vec2 textureCoordinates(vec2 given) {
    return vec2(given.x, 1.0 - given.y) * repeat;
}
