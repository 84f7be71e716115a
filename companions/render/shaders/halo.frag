in vec2 fromCenter;
flat in vec3 glow;
out vec4 pixel;

void main() {
    float nearness = max(1.0 - length(fromCenter), 0.0);
    pixel = vec4(glow * nearness * nearness * nearness, 0);
}
