// The outpost's state: the world at one moment, the eye in it, the weather and the switches.
#pragma once

#include <filesystem>
#include <optional>
#include <string>

#include "render/scene/look.hpp"
#include "render/world/world.hpp"

#include "tour.hpp"

namespace outpost {

enum class Polygons { Wireframe, Solid, Faceted };

/// The eye is a ball of this radius, which keeps the near plane out of the walls.
inline constexpr float eyeRadius = 0.5F;

std::filesystem::path defaultScene();

class Model {
public:
    Polygons polygons = Polygons::Solid;
    bool collides = true;
    bool isRaining = false;
    bool hasPointShadows = true;
    bool showsShadowMap = false;
    bool showsFrameTime = false;
    /// Whether the next frame is for a window. A picture for a file is never hurried.
    bool isLive = false;

    void setWorld(irg::render::World world);

    /// What moves is a function of the time alone, so the frame rate cannot change its speed.
    /// What runs into the eye pushes it away.
    void advance(double seconds);

    /// `way` is (right, up, forward). During the tour it takes over from where the tour is.
    void fly(const glm::vec3& way, double seconds);
    /// To the right and up, in degrees.
    void turn(const glm::vec2& angles);

    /// By steps; fewer than none means less.
    void addFog(int steps);
    void toggleNight();
    void toggleWind();
    /// From its start, or back to where the eye was before it.
    void toggleTour();

    [[nodiscard]] const irg::render::World& world() const { return world_; }
    [[nodiscard]] irg::render::Camera camera() const;
    [[nodiscard]] irg::render::Look look() const;
    [[nodiscard]] std::string modes() const;

private:
    /// As far as the solids let it.
    void slideEye(const glm::vec3& to);

    irg::render::World world_;
    irg::render::Obstacles solids_;
    Tour tour_{world_.scene};
    std::optional<double> tourStart_;
    bool isWindy_ = false;
};

}  // namespace outpost
