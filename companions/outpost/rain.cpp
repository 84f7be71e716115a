#include "rain.hpp"

#include <cmath>

namespace outpost {

using namespace irg::render;

namespace {

glm::vec3 velocityIn(const glm::vec3& wind) {
    constexpr float fallSpeed = 11;
    return {wind.x, -fallSpeed, wind.z};
}

}  // namespace

void Rain::findShelter(const World& world, const glm::vec3& wind, const Batches& batches) {
    const Light cloud{.type = Light::Type::Directional, .shadowArea = world.scene.camera.limits};
    shelter_.update({.light = &cloud, .direction = glm::normalize(velocityIn(wind))}, batches);
}

void Rain::draw(const Frame& frame) {
    constexpr int drops = 3500;
    constexpr double longestTime = 1000;  // that a float still holds to a fraction of a millisecond
    frame.use(shader_);
    shelter_.sendTo(shader_, 0);
    shader_.set("velocity", velocityIn(frame.look.wind));
    shader_.set("time", static_cast<float>(std::fmod(frame.world.time(), longestTime)));
    shader_.set("color", glm::min(frame.world.scene.environment().ambient + 0.4F, 1.0F));
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glDepthMask(GL_FALSE);
    vertices_.draw(GL_LINES, 2 * drops);
    glDepthMask(GL_TRUE);
    glDisable(GL_BLEND);
}

}  // namespace outpost
