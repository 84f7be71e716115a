// Squared exponential fog: the share of a colour that is left after going this way.
float clearness(vec3 way, float density) {
    return exp(-density * density * dot(way, way));
}
