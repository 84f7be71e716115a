#include "renderer.hpp"

namespace irg::render {
namespace {

glm::vec3 fogColorOf(const Scene& scene, const Look& look) {
    const glm::vec3 clear = scene.environment().background;
    return glm::mix(clear, glm::vec3(0.24F, 0.25F, 0.27F) * (clear.r + clear.g + clear.b),
                    look.overcast);
}

}  // namespace

Renderer::Renderer(Antialiasing antialiasing) : canvas_(antialiasing) {}

void Renderer::begin(const World& world, Size picture, float scale) {
    batches_.update(world);
    picture_ = picture;
    drawn_ = canvas_.begin(picture, scale, world.scene.environment().background);
}

glm::mat4 Renderer::enter(const Camera& camera, std::optional<Strip> strip) const {
    const Strip area = strip.value_or(Strip{0, picture_.width});
    const int width = std::max(area.width * drawn_.width / picture_.width, 1);
    canvas_.bind();
    glViewport(area.left * drawn_.width / picture_.width, 0, width, drawn_.height);
    glEnable(GL_DEPTH_TEST);
    return camera.projection(static_cast<float>(width) / static_cast<float>(drawn_.height),
                             batches_.bounds());
}

Frame Renderer::draw(const World& world, const Camera& camera, const Look& look,
                     std::optional<Strip> strip) {
    lights_.gather(world, world.scene.period, camera, 1 - 0.7F * look.overcast);
    const auto shadowOf = [&](ShadowMap& map, const Lamp* lamp, bool isWanted) {
        if (lamp == nullptr || !isWanted || batches_.all().empty()) {
            return Shadow{};
        }
        map.update(*lamp, batches_);
        return Shadow{lamp, &map};
    };
    const Shadow flat = shadowOf(flatShadow_, lights_.shadowCaster(false), look.hasShadows);
    const Shadow cube =
        shadowOf(cubeShadow_, lights_.shadowCaster(true), look.hasShadows && look.hasPointShadows);

    const Frame frame{
        world, camera, look, lights_, enter(camera, strip), fogColorOf(world.scene, look),
        flat,  cube};
    surfaces_.drawOpaque(frame, batches_);
    sky_.draw(frame);
    surfaces_.drawTransparent(frame);
    return frame;
}

bool Renderer::compileAhead(const World& world, const Look& look) {
    const Camera& camera = world.scene.camera;
    for (const Period period : {Period::Night, Period::Day}) {
        lights_.gather(world, period, camera, 1);
        const auto shadowOf = [&](const ShadowMap& map, bool isPoint, bool isWanted) {
            return isWanted && map.texture() != 0 ? Shadow{lights_.shadowCaster(isPoint), &map}
                                                  : Shadow{};
        };
        const Frame frame{world,
                          camera,
                          look,
                          lights_,
                          enter(camera),
                          {},
                          shadowOf(flatShadow_, false, look.hasShadows),
                          shadowOf(cubeShadow_, true, look.hasShadows && look.hasPointShadows)};
        if (surfaces_.compileAhead(frame, batches_)) {
            return true;
        }
    }
    return false;
}

void Renderer::end() {
    canvas_.end();
    glUseProgram(0);
    glBindVertexArray(0);
    glBindBuffer(GL_ARRAY_BUFFER, 0);
}

}  // namespace irg::render
