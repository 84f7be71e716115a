// The normal that a texel of a normal map stands for, in the world and of length 1. The tangent,
// the bitangent and the normal are the x, y and z axes of tangent space.
vec3 mappedNormal(vec3 texel, vec3 tangent, vec3 bitangent, vec3 normal) {
    vec3 inTangentSpace = texel * 2.0 - 1.0;
    return normalize(mat3(tangent, bitangent, normal) * inTangentSpace);
}
