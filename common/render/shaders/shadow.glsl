// Whether a light sees a point, from 0 to 1. Each fetch compares four texels with the point's
// depth and blends the four answers, which softens a shadow's edge.
// A directional light, being cheaper than a spot in other ways, can afford two fetches.

uniform sampler2DShadow shadowMap;
uniform samplerCubeShadow shadowCube;

float seenInMap(vec4 inMap, float texel) {
    vec3 p = MAP_SHADOWED < DIRECTIONAL_LIGHTS ? inMap.xyz : inMap.xyz / inMap.w;
#if MAP_SHADOWED < 0
    return 1.0;
#elif SOFT_SHADOWS && MAP_SHADOWED < DIRECTIONAL_LIGHTS
    vec3 aside = vec3(0.45, 0.45, 0) * texel;
    return (texture(shadowMap, p - aside) + texture(shadowMap, p + aside)) / 2;
#else
    return texture(shadowMap, p);
#endif
}

// The face that shows the point looks along the axis of its largest coordinate.
float seenInCube(vec3 way, vec2 depths) {
    float z = max(abs(way.x), max(abs(way.y), abs(way.z)));
    return CUBE_SHADOWED < 0 ? 1.0 : texture(shadowCube, vec4(way, depths.x - depths.y / z));
}
