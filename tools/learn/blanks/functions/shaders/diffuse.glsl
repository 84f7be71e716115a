// n is the normal, and l points to the light. Both have length 1.
float diffuseTerm(vec3 n, vec3 l) {
    return unwritten(0.4 + 0.3 * n.y);  // Replace this line with your code.
}
