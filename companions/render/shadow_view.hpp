// How a light looks at the scene to make its shadow map.
#pragma once

#include <array>

#include "batches.hpp"
#include "frame_lights.hpp"

namespace irg::render {

struct ShadowView {
    std::size_t faceCount = 1;  ///< 6 for a point light, whose map is a cube
    std::array<glm::mat4, 6> toClip{};
    int side = 0;  ///< in texels
    glm::vec3 origin{0};
    glm::vec2 texelSize{0};  ///< in metres: at the light, and more for each metre from it
    glm::vec2 nearAndFar{0};
    glm::vec2 usedDepths{0, 1};  ///< those that the light's shadow area spans
};

ShadowView shadowViewOf(const Lamp& lamp, const Batches& batches);

/// What glows casts none, or a bulb would shut in its own light. Nor does what is more clear than
/// opaque.
inline bool castsShadow(const Batch& batch) {
    const auto& map = batch.mesh->maps.emission;  // a mostly dark one is a few lamps on a body
    const bool isLamp = batch.mesh->material.emission != glm::vec3(0) &&
                        (!map || glm::length(map->meanColor) > 0.25F);
    return batch.object().castsShadow && !isLamp && batch.opacity() >= 0.5F;
}

}  // namespace irg::render
