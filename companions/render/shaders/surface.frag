#include "lessons/cut-out.glsl"
#include "lessons/fog.glsl"
#include "lessons/normal-map.glsl"
#include "lessons/texture-maps.glsl"
#include "lighting.glsl"
#include "shadow.glsl"
#include "map.glsl"

uniform sampler2D diffuseMap, specularMap, normalMap, emissionMap;
uniform float opacity;
uniform vec3 glow;

#define PASSED in
#include "point.glsl"

out vec4 pixel;

#if TWO_SIDED
uniform vec3 eye, mapLight, mapTexel;
uniform mat4 toShadowMap;
uniform vec4 cubeLight;

// A shadow is looked up a texel along the normal, which behind a face is under the surface. This
// is the way back out, in texels.
vec3 outOfTheBack() {
    vec3 face = normalize(cross(dFdx(fromEye), dFdy(fromEye)));
#if PHONG
    return dot(pointNormal, face) < 0.0 ? 2.0 * face : vec3(0);
#else
    return gl_FrontFacing ? vec3(0) : 2.0 * face;
#endif
}

vec4 placeInMap() {
    float texel = mapTexel.x + mapTexel.y * distance(fromEye + eye, mapLight);
    return inShadowMap + toShadowMap * vec4(outOfTheBack() * texel, 0);
}
#define placeInCube() (inShadowCube + outOfTheBack() * cubeLight.w * length(inShadowCube))
#else
#define placeInMap() inShadowMap
#define placeInCube() inShadowCube
#endif

#if PHONG

#if RELAYED
#define setting relayed
#else
uniform Setting setting;
#endif

vec3 surfaceNormal() {
    // The steps to the next pixel across and up both lie in the triangle's plane.
    vec3 face = cross(dFdx(fromEye), dFdy(fromEye));
#if FACETED
    return normalize(face);
#elif TWO_SIDED
    return normalize(dot(pointNormal, face) < 0.0 ? -pointNormal : pointNormal);
#else
    return normalize(pointNormal);
#endif
}

// A map's bytes 1, 128 and 255 become 0, 0.5 and 1, so that a flat map leaves a normal as it is.
vec3 bumped(vec3 normal) {
#if NORMAL_MAP
    vec3 texel = (texelOf(normalMap, normalUv).xyz * 255.0 - 1.0) / 254.0;
    vec3 tangent = pointTangent.xyz;
    vec3 bitangent = cross(normal, tangent) * pointTangent.w;
    return mappedNormal(texel, tangent, bitangent, normal);
#else
    return normal;
#endif
}

Reflection reflectionHere(float seen) {
    float pastMap = mix(leftInShadow, 1.0, seen);
    float pastCube = mix(leftInShadow, 1.0, seenInCube(placeInCube(), depthsOfCube));
    Reflection light = lighting(setting, fromEye, bumped(surfaceNormal()), pastMap, pastCube);
    return Reflection(light.matt * pointColor, light.gloss);
}

#else

Reflection reflectionHere(float seen) {
    return Reflection(mix(shadedMatt, litMatt, seen),
                      mix(shadedGloss, litGloss, seen));
}

#endif

void main() {
    bool isClose = dot(fromEye, fromEye) < shadowFilter.y * shadowFilter.y;
    float seen = seenInMap(placeInMap(), shadowFilter.x, isClose ? 4 : 1);
    Reflection reflection = reflectionHere(seen);
#if DIFFUSE_MAP
    vec4 texel = texelOf(diffuseMap, uv);
#else
    vec4 texel = vec4(1);
#endif
#if DETAILED
    texel.a *= pointAlpha;
#endif
#if CUT_OUT
    cutOut(texel);
#endif
#if SPECULAR_MAP
    vec3 specularTexel = texelOf(specularMap, specularUv).rgb;
#else
    vec3 specularTexel = vec3(1);
#endif
    vec3 gloss = HIGHLIGHTS == 1 ? reflection.gloss : vec3(0);
    vec3 color = mappedColor(reflection.matt, gloss, texel.rgb, specularTexel);
#if EMISSION_MAP
    color += glow * texelOf(emissionMap, emissionUv).rgb;
#elif GLOWS_APART
    color += glow;
#endif
#if FOG
    color = fogged(min(color, 1.0), haze.rgb, fromEye, vec3(0), haze.a);
#endif
#if BLENDED_MAP
    pixel = vec4(color, opacity * texel.a);
#else
    pixel = vec4(color, BLENDED == 1 ? opacity : 1.0);
#endif
}
