#include "camera.hpp"

#include <glm/ext/matrix_clip_space.hpp>
#include <glm/ext/matrix_transform.hpp>

#include <algorithm>
#include <cmath>

namespace irg::render {

void Camera::fly(const glm::vec3& way, double seconds) {
    const glm::vec3 right = glm::transpose(lookAlong(position, forward()))[0];
    const glm::vec3 heading = way.x * right + glm::vec3(0, way.y, 0) + way.z * forward();
    const glm::vec3 place = position + heading * speed * static_cast<float>(seconds);
    moveTo(limits ? glm::clamp(place, limits->least, limits->most) : place);
}

void Camera::moveTo(const glm::vec3& place) {
    target += place - position;
    position = place;
}

void Camera::look(const glm::vec2& angles) {
    target = orbited(target, position, angles);
}

glm::mat4 Camera::projection(float aspect, const Box& world) const {
    constexpr float narrowest = 1;
    const float halfHeight =
        std::tan(glm::radians(fieldOfView) / 2) * std::max(1.0F, narrowest / aspect);
    const float far =
        world.empty() ? 1 : glm::distance(position, world.center()) + world.diagonal() / 2 + 1;
    // The depth buffer's precision goes by far / near.
    const float near = std::max(std::min(far / 500, 0.25F), far / 50'000);
    return glm::perspective(2 * std::atan(halfHeight), aspect, near, far);
}

glm::mat4 Camera::view() const {
    return lookAlong(position, forward());
}

glm::vec3 orbited(const glm::vec3& point, const glm::vec3& center, const glm::vec2& angles,
                  ElevationLimits limits) {
    const glm::vec3 arm = point - center;
    const float azimuth = std::atan2(arm.z, arm.x) + glm::radians(angles.x);
    const float elevation =
        std::clamp(std::atan2(arm.y, std::hypot(arm.x, arm.z)) + glm::radians(angles.y),
                   glm::radians(limits.least), glm::radians(limits.most));
    return center + glm::length(arm) * glm::vec3(std::cos(elevation) * std::cos(azimuth),
                                                 std::sin(elevation),
                                                 std::cos(elevation) * std::sin(azimuth));
}

glm::mat4 lookAlong(const glm::vec3& from, const glm::vec3& direction) {
    const bool isVertical = std::abs(glm::normalize(direction).y) > 0.99999F;
    const glm::vec3 up = isVertical ? glm::vec3(0, 0, -1) : glm::vec3(0, 1, 0);
    return glm::translate(glm::lookAt(glm::vec3(0), direction, up), -from);
}

}  // namespace irg::render
