// What surface.vert hands to surface.frag; PASSED is `out` in one and `in` in the other. The flat
// values are uniforms in all but name: Mesa's software renderer reads them several times faster.

PASSED vec3 fromEye;
PASSED vec2 uv;
#if DETAILED
PASSED vec2 specularUv, normalUv, emissionUv;
PASSED float pointAlpha;
#else
#define specularUv uv
#define normalUv uv
#define emissionUv uv
#endif
PASSED vec4 inShadowMap;
flat PASSED vec2 shadowFilter;  // a texel as a share of the map, and how far shadows are smooth
flat PASSED vec4 haze;          // the fog's colour and density
#if PHONG
PASSED vec3 pointNormal;
PASSED vec4 pointTangent;
PASSED vec3 pointColor;
PASSED vec3 inShadowCube;
flat PASSED vec2 depthsOfCube;
flat PASSED float leftInShadow;
#else
// In the light of the shadow map's lamp, and in its shadow.
PASSED vec3 litMatt, litGloss;
PASSED vec3 shadedMatt, shadedGloss;
#endif
#if RELAYED
flat PASSED Setting relayed;
#endif
