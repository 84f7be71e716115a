#include "lessons/vertex-position.glsl"
#include "vertex.glsl"
#include "lighting.glsl"

uniform mat4 view, projection;
uniform vec3 eye;
uniform Setting setting;
uniform vec4 fog;
uniform vec3 lean;
uniform float gustPhase;

uniform float lightInShadow, smoothShadowsWithin;
uniform mat4 toShadowMap;
uniform vec3 mapLight;
uniform vec3 mapTexel;    // in metres at the light, more for each metre, and as a share of the map
uniform vec4 cubeLight;   // w is the size of a texel at one metre
uniform vec2 cubeDepths;  // depth = x - y / z

#define PASSED out
#include "point.glsl"

// The higher, the further; and gusts run across the land as a wave.
vec3 sway(vec3 position) {
    float gust = 0.65 + 0.35 * sin(3.0 * gustPhase - 0.35 * position.x - 0.2 * position.z);
    return lean * gust * max(position.y - toWorld[3].y, 0.0);
}

void main() {
    vec3 position = worldPosition();
    vec3 normal = worldNormal(AVERAGED_NORMALS == 1 ? inAveragedNormal : inNormal);
    mat4 model = toWorld;
    model[3].xyz += sway(position);
    gl_Position = clipPosition(inPosition, model, view, projection);
    fromEye = position - eye;
    uv = textureCoordinates(inUv);
#if DETAILED
    specularUv = textureCoordinates(inSpecularAndNormalUv.xy);
    normalUv = textureCoordinates(inSpecularAndNormalUv.zw);
    emissionUv = textureCoordinates(inEmissionUv);
    pointAlpha = inAlpha;
#endif
    haze = fog;

    // Against acne, a shadow is looked up a texel above the surface.
    float texel = mapTexel.x + mapTexel.y * distance(position, mapLight);
    inShadowMap = toShadowMap * vec4(position + normal * texel, 1);
    shadowFilter = vec2(mapTexel.z, smoothShadowsWithin);

    vec3 center = (toWorld * vec4(inFaceCenter.xyz, 1)).xyz - eye;
#if FRONT_EDGES
    // OpenGL culls no lines, so those of a face that looks away are put outside the view.
    gl_Position = dot(worldNormal(inFaceNormal), center) < 0.0 ? gl_Position : vec4(2, 2, 2, 1);
#endif
    vec3 color = FLAT == 1 ? inFaceColor : inColor;
#if FACETED
    color *= 0.72 + 0.42 * fract(0.618034 * mod(inFaceCenter.w, 1024.0));
#endif

#if PHONG
    pointNormal = normal;
    pointTangent = vec4(normalize(mat3(toWorld) * inTangent.xyz), inTangent.w);
    pointColor = color;
    vec3 fromCube = position - cubeLight.xyz;
    inShadowCube = fromCube + normal * cubeLight.w * length(fromCube);
    depthsOfCube = cubeDepths;
    leftInShadow = lightInShadow;
#else
#if FLAT
    // All three corners get the light of the triangle's centre.
    vec3 place = center;
    normal = worldNormal(inFaceNormal);
    normal = faceforward(normal, center, normal);
#else
    // Past the outline a normal may lean away a little; one that points well away is inside out.
    vec3 place = fromEye;
    normal = TWO_SIDED == 1 && dot(normal, normalize(fromEye)) > 0.5 ? -normal : normal;
#endif
    Reflection lit = lighting(setting, place, normal, 1.0, 1.0);
    Reflection shaded = lighting(setting, place, normal, lightInShadow, 1.0);
    litMatt = lit.matt * color;
    litGloss = lit.gloss;
    shadedMatt = shaded.matt * color;
    shadedGloss = shaded.gloss;
#endif

#if RELAYED
    relayed = setting;
#endif
}
