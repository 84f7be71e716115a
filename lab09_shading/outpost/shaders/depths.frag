// A shadow map as a picture: the nearer to the light, the darker. A tank is low beside the depth
// of a whole desert, so steps in depth are outlined.

uniform sampler2D depths;
uniform vec2 usedDepths;

in vec2 uv;
out vec4 pixel;

float depthAt(vec2 place) {
    return (texture(depths, place).r - usedDepths.x) / (usedDepths.y - usedDepths.x);
}

void main() {
    float depth = depthAt(uv);
    vec2 across = dFdx(uv), up = dFdy(uv);
    float around = depthAt(uv - across) + depthAt(uv + across) + depthAt(uv - up) + depthAt(uv + up);
    float outline = clamp(60 * (around - 4 * depth) - 0.05, 0, 0.8);
    pixel = vec4(vec3(mix(0.15, 1.0, clamp(depth, 0, 1)) * (1 - outline)), 1);
}
