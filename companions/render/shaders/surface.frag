#include "lighting.glsl"
#include "shadow.glsl"
#include "fog.glsl"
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

// A texel holds the normal in tangent space, with 1, 128 and 255 standing for -1, 0 and 1.
vec3 bumped(vec3 normal) {
#if NORMAL_MAP
    vec3 stored = (texelOf(normalMap, normalUv).xyz * 255.0 - 128.0) / 127.0;
    vec3 tangent = pointTangent.xyz;
    vec3 bitangent = cross(normal, tangent) * pointTangent.w;
    return normalize(mat3(tangent, bitangent, normal) * stored);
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
    vec3 color = reflection.matt;
#if DIFFUSE_MAP
    vec4 texel = texelOf(diffuseMap, uv);
    color *= texel.rgb;
#else
    vec4 texel = vec4(1);
#endif
#if DETAILED
    texel.a *= pointAlpha;
#endif
#if CUT_OUT
    if (texel.a < 0.5) {
        discard;
    }
#endif
#if SPECULAR_MAP
    color += reflection.gloss * texelOf(specularMap, specularUv).rgb;
#elif HIGHLIGHTS
    color += reflection.gloss;
#endif
#if EMISSION_MAP
    color += glow * texelOf(emissionMap, emissionUv).rgb;
#elif GLOWS_APART
    color += glow;
#endif
#if FOG
    color = mix(haze.rgb, min(color, 1.0), clearness(fromEye, haze.a));
#endif
#if BLENDED_MAP
    pixel = vec4(color, opacity * texel.a);
#else
    pixel = vec4(color, BLENDED == 1 ? opacity : 1.0);
#endif
}
