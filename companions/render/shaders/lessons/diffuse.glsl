// n is the normal, and l points to the light. Both have length 1.
float diffuseTerm(vec3 n, vec3 l) {
    return max(dot(n, l), 0.0);
}
