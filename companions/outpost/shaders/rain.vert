// Each pair of vertices is one drop. The drops fill all space by repeating a box, and the copy of
// each that is nearest to the eye is drawn, so they stay where they are when the eye moves.

uniform mat4 toClip, toShadowMap;
uniform sampler2DShadow shadowMap;
uniform vec3 eye, velocity;
uniform float time;

out float opacity;

const vec3 box = vec3(26, 16, 26);
const float exposure = 0.04;  // a streak is the way that a drop falls in this time

// Three numbers from 0 to 1 that look unrelated to n.
vec3 scatter(int n) {
    uvec3 bits = uint(n + 1) * uvec3(0x9E3779B1u, 0x85EBCA77u, 0xC2B2AE3Du);
    bits = (bits ^ (bits >> 15u)) * 0x2C1B3C6Du;
    return vec3((bits ^ (bits >> 13u)) & 0xFFFFu) / 65536.0;
}

void main() {
    bool isTail = gl_VertexID % 2 == 1;
    vec3 drop = scatter(gl_VertexID / 2) * box + velocity * time;
    drop = eye + mod(drop - eye, box) - box / 2.0;

    bool isSheltered = textureLod(shadowMap, (toShadowMap * vec4(drop, 1)).xyz * 0.5 + 0.5, 0.0) < 0.5;
    gl_Position = isSheltered ? vec4(2, 2, 2, 1) : toClip * vec4(isTail ? drop - velocity * exposure : drop, 1);
    opacity = isTail ? 0.1 : 0.6;
}
