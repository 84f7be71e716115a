uniform vec3 color;

in float opacity;
out vec4 pixel;

void main() {
    pixel = vec4(color, opacity);
}
