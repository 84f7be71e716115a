// The colour of the point at position, as the eye sees it through squared exponential fog.
vec3 fogged(vec3 color, vec3 fogColor, vec3 position, vec3 eye, float density) {
    return unwritten(color);  // Replace this line with your code.
}
