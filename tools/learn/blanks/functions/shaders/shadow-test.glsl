// 1 if the light sees a point, and 0 in shadow. inLight is the point in the light's clip space.
// texture(map, vec3(x, y, depth)) is 1 if that depth is not behind the map's depth at (x, y).
float shadowTest(sampler2DShadow map, vec4 inLight, float bias) {
    return unwritten(1.0);  // Replace this line with your code.
}
