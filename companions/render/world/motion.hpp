// The matrices of a scene's placements, routes and spins.
#pragma once

#include <glm/ext/matrix_transform.hpp>

#include <algorithm>
#include <cmath>

#include "render/scene/loop.hpp"
#include "render/scene/scene.hpp"

namespace irg::render {

inline glm::mat4 turned(const glm::mat4& matrix, float degrees, const glm::vec3& axis) {
    return glm::rotate(matrix, glm::radians(degrees), axis);
}

inline glm::mat4 matrixOf(const Placement& placement) {
    glm::mat4 matrix = glm::translate(glm::mat4(1), placement.position);
    matrix = turned(matrix, placement.rotation.y, {0, 1, 0});
    matrix = turned(matrix, placement.rotation.z, {0, 0, 1});
    matrix = turned(matrix, placement.rotation.x, {1, 0, 0});
    return glm::scale(matrix, placement.scale);
}

/// Upright but for the bank, with +x along the route.
inline glm::mat4 frameOnRoute(const Loop& route, const Path& path, double seconds) {
    constexpr double glance = 0.01;
    const double t = route.parameterAfter(seconds / path.seconds);
    const glm::vec3 ahead = route.at(t + glance) - route.at(t - glance);
    const float heading = glm::degrees(std::atan2(-ahead.z, ahead.x));
    return matrixOf({route.at(t), {path.bank, heading, 0}});
}

inline glm::mat4 spinAt(const Spin& spin, double seconds) {
    const double turns = std::fmod(seconds * spin.turnsPerSecond, 1.0);
    const auto degrees = static_cast<float>(360 * turns);
    return turned(glm::mat4(1),
                  spin.swing ? *spin.swing * std::sin(glm::radians(degrees)) : degrees, spin.axis);
}

/// Like a windsock: +x points downwind and flutters, and the weaker the wind, the lower it hangs.
inline glm::mat4 blownBy(const glm::vec3& wind, double seconds) {
    constexpr float fullWind = 6;
    constexpr float lowest = 72;
    const float strength = std::min(std::hypot(wind.x, wind.z) / fullWind, 1.0F);
    const float heading = strength > 0 ? glm::degrees(std::atan2(-wind.z, wind.x)) : 0;
    const glm::vec2 flutter =
        7 * strength * glm::vec2(std::sin(3 * seconds), std::sin(5 * seconds));
    return matrixOf({.rotation = {0, heading + flutter.x, flutter.y - lowest * (1 - strength)}});
}

}  // namespace irg::render
