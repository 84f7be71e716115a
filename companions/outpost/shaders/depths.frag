// A shadow map as a picture: the nearer to the light, the darker. A tank is low beside the depth
// of a whole desert, so steps in depth are outlined.

uniform highp sampler2D depths;
uniform vec2 usedDepths;

in vec2 uv;
out vec4 pixel;

float depthAt(vec2 place) {
    return (texture(depths, place).r - usedDepths.x) / (usedDepths.y - usedDepths.x);
}

void main() {
    // The neighbours are whole texels away, or a slope would show as stripes.
    float side = float(textureSize(depths, 0).x);
    vec2 place = (floor(uv * side) + 0.5) / side;
    vec2 across = vec2(max(round(dFdx(uv.x) * side), 1.0) / side, 0), up = across.yx;
    float depth = depthAt(place);
    float around = depthAt(place - across) + depthAt(place + across) + depthAt(place - up) + depthAt(place + up);
    float outline = clamp(60.0 * (around - 4.0 * depth) - 0.05, 0.0, 0.8);
    pixel = vec4(vec3(mix(0.15, 1.0, clamp(depth, 0.0, 1.0)) * (1.0 - outline)), 1);
}
