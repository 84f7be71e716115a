// The normal that a texel of a normal map stands for, in the world and of length 1. The tangent,
// the bitangent and the normal are the x, y and z axes of tangent space.
vec3 mappedNormal(vec3 texel, vec3 tangent, vec3 bitangent, vec3 normal) {
    return unwritten(normal);  // Replace this line with your code.
}
