// n is the normal, l points to the light, and v to the eye. All have length 1.
float phongHighlight(vec3 n, vec3 l, vec3 v, float shininess) {
    return unwritten(0.0);  // Replace this line with your code.
}
