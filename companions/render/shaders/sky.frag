#include "lessons/fog.glsl"

uniform samplerCube skybox;

in vec3 direction;
flat in vec4 haze;
flat in float clouds;

out vec4 pixel;

// Fog lies on the land in a layer, so a level look meets more of it than a look upward.
const float fogHeight = 15.0;

void main() {
    vec3 sky = texture(skybox, direction).rgb;
    sky = mix(sky, haze.rgb * (0.55 + 0.45 * sky.g), clouds);
    vec3 throughFog = direction * (fogHeight / max(direction.y, 1e-4));
    pixel = vec4(fogged(sky, haze.rgb, throughFog, vec3(0), haze.a), 1);
}
