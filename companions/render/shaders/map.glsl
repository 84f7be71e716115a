// A texel of a model's texture, from a finer mipmap than usual, for less blur at a slant.
vec4 texelOf(sampler2D map, vec2 place) {
    return texture(map, place, -0.6);
}
