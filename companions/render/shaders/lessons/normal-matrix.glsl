// A normal in the world, of length 1. It stays perpendicular to a surface that is stretched.
vec3 transformedNormal(vec3 normal, mat4 model) {
    mat3 normalMatrix = transpose(inverse(mat3(model)));
    return normalize(normalMatrix * normal);
}
