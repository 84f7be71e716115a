// n is the normal, l points to the light, and v to the eye. All have length 1.
float blinnHighlight(vec3 n, vec3 l, vec3 v, float shininess) {
    vec3 h = normalize(l + v);
    float cosine = dot(n, h);
    return cosine > 0.0 && dot(n, l) > 0.0 ? pow(cosine, shininess) : 0.0;
}
