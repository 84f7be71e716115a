// A normal in the world, of length 1. It stays perpendicular to a surface that is stretched.
vec3 transformedNormal(vec3 normal, mat4 model) {
    return unwritten(normal);  // Replace this line with your code.
}
