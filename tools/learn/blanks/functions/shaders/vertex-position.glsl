// A vertex goes from its model into the world, then into the eye's space, and then into clip space.
// GLSL's vectors are columns, so a matrix stands on the vector's left.
vec4 clipPosition(vec3 position, mat4 model, mat4 view, mat4 projection) {
    return unwritten(vec4(0.0));  // Replace this line with your code.
}
