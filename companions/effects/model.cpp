#include "model.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numbers>

#include "files/data_path.hpp"

namespace effects {

using namespace irg::render;

namespace {

constexpr ElevationLimits aboveTheGround{2, 88};

const char* state(bool isOn) {
    return isOn ? "on" : "off";
}

}  // namespace

std::filesystem::path cubeScene() {
    return irg::dataPath("models/stages/cube.json");
}

std::filesystem::path vehiclesScene() {
    return irg::dataPath("models/stages/vehicles.json");
}

void Model::show(const std::filesystem::path& scene) {
    if (!stages_.contains(scene)) {
        stages_.emplace(scene, Stage{loadWorld(scene, warnings_)});
    }
    shown_ = scene;
}

void Model::orbitEye(const glm::vec2& angles) {
    // The scene follows the pointer, so the eye goes the other way.
    Camera& camera = scene().camera;
    camera.position =
        orbited(camera.position, camera.target, {angles.x, -angles.y}, aboveTheGround);
}

void Model::orbitLight(const glm::vec2& angles) {
    if (scene().lights.empty()) {
        return;
    }
    Light& light = scene().lights.front();
    const glm::vec3 target = scene().camera.target;
    const glm::vec3 direction = glm::normalize(light.direction);
    const glm::vec3 pivot = light.type == Light::Type::Spot
                                ? light.position + direction * glm::distance(light.position, target)
                                : target;
    const glm::vec2 turn{-angles.x, angles.y};
    light.position = orbited(light.position, pivot, turn, aboveTheGround);
    light.direction = -orbited(-direction, glm::vec3(0), turn, aboveTheGround);
}

void Model::zoom(int steps) {
    Camera& camera = scene().camera;
    const float distance =
        glm::distance(camera.position, camera.target) * std::pow(0.9F, static_cast<float>(steps));
    const Camera& first = stages_.at(shown_).firstCamera;
    const float halfClear = std::sqrt(std::numbers::ln2_v<float>) / std::max(scene().fog, 1e-6F);
    const float farthest =
        std::max(std::min(halfClear, 1000.0F), glm::distance(first.position, first.target));
    camera.position = camera.target - camera.forward() * std::clamp(distance, 0.5F, farthest);
}

void Model::resetView() {
    scene().camera = stages_.at(shown_).firstCamera;
    scene().lights = stages_.at(shown_).firstLights;
}

std::string Model::switches() const {
    return fmt::format("s  specular        {}\nb  normal mapping  {}\nh  shadows         {}",
                       state(look.hasHighlights), state(look.hasNormalMaps),
                       state(look.hasShadows));
}

std::string Model::modes() const {
    return fmt::format("{}, specular {}, normal mapping {}, shadows {}", shown_.stem().string(),
                       state(look.hasHighlights), state(look.hasNormalMaps),
                       state(look.hasShadows));
}

}  // namespace effects
