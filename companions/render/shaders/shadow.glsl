// Whether a light sees a point, from 0 to 1. Each fetch compares four texels with the point's
// depth and blends the four answers, which softens a shadow's edge.
// A directional light, being cheaper than a spot in other ways, can afford two fetches.

#include "lessons/shadow-test.glsl"

uniform sampler2DShadow shadowMap;
uniform samplerCubeShadow shadowCube;

// Four steps of the map's 16 bits. shadow_map.cpp and surface.vert add to it where a surface slopes.
const float shadowBias = 4.0 / 65535.0;

// In a large scene a texel is large, and near the eye four fetches in a ring hide its steps.
// They are a loop, since a software renderer would run both sides of an `if`.
float seenInMap(vec4 inMap, float texel, int fetches) {
    vec4 p = vec4(inMap.xyz, MAP_SHADOWED < DIRECTIONAL_LIGHTS ? 1.0 : inMap.w);
    float texelInClip = 2.0 * texel * p.w;
#if MAP_SHADOWED < 0
    return 1.0;
#elif !SOFT_SHADOWS
    vec2 aside = vec2(1.05, 0.35) * (fetches > 1 ? texelInClip : 0.0);
    float seen = 0.0;
    int i = 0;
    do {
        seen += shadowTest(shadowMap, p + vec4(aside, 0, 0), shadowBias);
        aside = vec2(-aside.y, aside.x);
    } while (++i < fetches);
    return seen / float(fetches);
#elif MAP_SHADOWED < DIRECTIONAL_LIGHTS
    vec4 aside = vec4(0.45, 0.45, 0, 0) * texelInClip;
    return (shadowTest(shadowMap, p - aside, shadowBias) +
            shadowTest(shadowMap, p + aside, shadowBias)) / 2.0;
#else
    return shadowTest(shadowMap, p, shadowBias);
#endif
}

// The face that shows the point looks along the axis of its largest coordinate.
float seenInCube(vec3 way, vec2 depths) {
#if CUBE_SHADOWED < 0
    return 1.0;
#else
    float z = max(abs(way.x), max(abs(way.y), abs(way.z)));
    return texture(shadowCube, vec4(way, depths.x - depths.y / z));
#endif
}
