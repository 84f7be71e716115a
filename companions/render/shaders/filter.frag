// Anti-aliasing after the fact: where the contrast is high, a pixel is blended with its neighbours
// along the edge. That rounds off the steps, and leaves a straight edge as sharp as it was.

uniform sampler2D picture;

out vec4 pixel;

float difference(vec3 a, vec3 b) {
    return abs(dot(a - b, vec3(0.3, 0.59, 0.11)));
}

void main() {
    ivec2 at = ivec2(gl_FragCoord.xy);
    ivec2 before = max(at - 1, 0);
    ivec2 after = min(at + 1, textureSize(picture, 0) - 1);
    vec3 center = texelFetch(picture, at, 0).rgb;
    vec3 left = texelFetch(picture, ivec2(before.x, at.y), 0).rgb;
    vec3 right = texelFetch(picture, ivec2(after.x, at.y), 0).rgb;
    vec3 below = texelFetch(picture, ivec2(at.x, before.y), 0).rgb;
    vec3 above = texelFetch(picture, ivec2(at.x, after.y), 0).rgb;

    float acrossX = difference(left, center) + difference(right, center);
    float acrossY = difference(below, center) + difference(above, center);
    float contrast = acrossX + acrossY;
    vec3 alongEdge = mix(left + right, below + above, acrossX / (contrast + 1e-4)) / 2.0;
    pixel = vec4(mix(center, alongEdge, clamp(6.0 * contrast - 0.4, 0.0, 0.65)), 1);
}
