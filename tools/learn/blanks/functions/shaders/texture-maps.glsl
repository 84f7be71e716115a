// The colour of a point. matt is the ambient and diffuse light that it reflects, and gloss is its
// highlights. The texels are from its diffuse map and its specular map.
vec3 mappedColor(vec3 matt, vec3 gloss, vec3 diffuseTexel, vec3 specularTexel) {
    return unwritten(0.4 * matt + gloss);  // Replace this line with your code.
}
