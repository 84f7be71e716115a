// The lights that shine in one frame, and the few of them that reach each batch.
#pragma once

#include <array>
#include <span>
#include <vector>

#include "render/world/world.hpp"

#include "shaders.hpp"

namespace irg::render {

/// A light with its place in the world settled.
struct Lamp {
    const Light* light = nullptr;
    glm::vec3 position{0};
    glm::vec3 direction{0};  ///< of length 1
    glm::vec3 color{0};

    [[nodiscard]] bool isDirectional() const { return light->type == Light::Type::Directional; }
    /// False only if none of the box gets any of its light.
    [[nodiscard]] bool mayReach(const Box& box) const;
};

/// At most eight, the directional ones first.
struct LampSet {
    std::array<const Lamp*, 8> lamps{};
    int count = 0;
    int directionalCount = 0;

    /// -1 if it is not among them.
    [[nodiscard]] int indexOf(const Lamp* lamp) const;
    /// As the arrays of shaders/lighting.glsl.
    void sendTo(Shader& shader, const glm::vec3& eye) const;

    bool operator==(const LampSet&) const = default;
};

class FrameLights {
public:
    /// `daylight` scales the directional lights.
    void gather(const World& world, Period period, const Camera& camera, float daylight);

    [[nodiscard]] std::span<const Lamp> all() const { return lamps_; }
    /// If too many reach the box, the nearest.
    [[nodiscard]] LampSet reaching(const Box& box) const;

    /// The first point light that casts shadows, or the first of the other types. May be null.
    [[nodiscard]] const Lamp* shadowCaster(bool isPoint) const;

private:
    std::vector<Lamp> lamps_;
};

}  // namespace irg::render
