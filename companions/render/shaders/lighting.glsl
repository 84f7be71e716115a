// The lighting formula. Flat shading calls it for each triangle's centre, Gouraud shading for
// each vertex, and Phong shading for each pixel. Positions are measured from the eye.
//
//   I = ke + ka Ia + sum of  shadow * attenuation * cone * Il * (kd (n.l) + ks (r.v)^shininess)

#include "lessons/attenuation.glsl"
#include "lessons/blinn-highlight.glsl"
#include "lessons/diffuse.glsl"
#include "lessons/phong-highlight.glsl"
#include "lessons/spot-cone.glsl"

// The material and the lights.
struct Setting {
    vec3 ambient;       // ke + ka Ia, on a wall
    vec3 ambientAbove;  // what a floor gets more, and a ceiling less
    vec3 kd;
    vec3 ks;
    float shininess;
#if LIGHTS > 0
    vec3 color[LIGHTS];
    vec4 position[LIGHTS];     // w is 1 / range^2; a directional light has the way to it here
    vec3 attenuation[LIGHTS];  // constant, linear, quadratic
    vec3 direction[LIGHTS];
    vec2 cone[LIGHTS];         // the cosines of the inner and the outer angle
#endif
};

// In two parts, since a different texture tints each.
struct Reflection {
    vec3 matt;
    vec3 gloss;
};

float highlight(vec3 n, vec3 l, vec3 v, float shininess) {
    return BLINN == 1 ? blinnHighlight(n, l, v, shininess) : phongHighlight(n, l, v, shininess);
}

// `n` has length 1. The last two are the shares of light that the two kinds of shadow let through.
Reflection lighting(Setting s, vec3 position, vec3 n, float pastMap, float pastCube) {
    vec3 v = normalize(-position);
    vec3 diffuse = vec3(0);
    vec3 specular = vec3(0);
#if LIGHTS > 0
    for (int i = 0; i < LIGHTS; ++i) {
        vec3 l = s.position[i].xyz;
        float strength = i == MAP_SHADOWED ? pastMap : i == CUBE_SHADOWED ? pastCube : 1.0;
        if (i >= DIRECTIONAL_LIGHTS) {
            l -= position;
            float squared = dot(l, l);
            float distance = sqrt(squared);
            l /= distance;
            float farness = squared * s.position[i].w;
            float fade = max(1.0 - farness * farness, 0.0);
            float cone = spotCone(l, s.direction[i], s.cone[i].x, s.cone[i].y);
            vec3 k = s.attenuation[i];
            strength *= fade * fade * cone * min(attenuation(distance, k.x, k.y, k.z), 1.0);
        }
        diffuse += s.color[i] * (strength * diffuseTerm(n, l));
#if HIGHLIGHTS
        specular += s.color[i] * (strength * highlight(n, l, v, s.shininess));
#endif
    }
#endif
    return Reflection(s.ambient + n.y * s.ambientAbove + s.kd * diffuse, s.ks * specular);
}
