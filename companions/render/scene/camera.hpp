// The eye, and the two ways to steer it: flying and orbiting. Angles are in degrees; y is up.
#pragma once

#include <glm/vec2.hpp>

#include <optional>

#include "box.hpp"

namespace irg::render {

struct Camera {
    glm::vec3 position{0, 0, 3};
    glm::vec3 target{0};
    float fieldOfView = 45;     ///< vertical
    float speed = 2;            ///< of flight, in metres a second
    std::optional<Box> limits;  ///< what it may not fly out of

    [[nodiscard]] glm::vec3 forward() const { return glm::normalize(target - position); }

    /// `way` is (right, up, forward); up is the world's.
    void fly(const glm::vec3& way, double seconds);
    /// Keeps the direction of view.
    void moveTo(const glm::vec3& place);
    /// Turns on the spot, to the right and up.
    void look(const glm::vec2& angles);

    [[nodiscard]] glm::mat4 view() const;
    /// All of `world` is in front of its far plane.
    /// A narrow picture gets a taller field of view, so that it loses nothing at the sides.
    [[nodiscard]] glm::mat4 projection(float aspect, const Box& world) const;
    [[nodiscard]] glm::mat4 toClip(float aspect, const Box& world) const {
        return projection(aspect, world) * view();
    }
};

struct ElevationLimits {
    float least = -89;
    float most = 89;
};

/// `point`, carried around `center`: clockwise as seen from above, and up.
glm::vec3 orbited(const glm::vec3& point, const glm::vec3& center, const glm::vec2& angles,
                  ElevationLimits limits = {});

/// A view matrix that is right also for a look straight up or down.
glm::mat4 lookAlong(const glm::vec3& from, const glm::vec3& direction);

}  // namespace irg::render
