#include "shadow_view.hpp"

#include <glm/ext/matrix_clip_space.hpp>
#include <glm/ext/matrix_transform.hpp>

#include <algorithm>
#include <bit>
#include <cmath>

namespace irg::render {
namespace {

/// Leaves out the ground, which is usually far larger than what stands on it.
Box defaultArea(const Batches& batches) {
    Box area;
    for (const Batch& batch : batches.all()) {
        if (castsShadow(batch) && !batch.isGround()) {
            if (batch.group->moves) {
                return batches.bounds();
            }
            area.add(batch.bounds);
        }
    }
    return area.empty() ? batches.bounds() : area;
}

ShadowView parallelView(const Lamp& lamp, const Batches& batches) {
    constexpr float finestTexel = 0.004F;
    const glm::mat4 view = lookAlong(glm::vec3(0), lamp.direction);
    const Box area =
        transformed(view, lamp.light->shadowArea ? *lamp.light->shadowArea : defaultArea(batches));
    const Box all = transformed(view, batches.bounds());
    const float margin = 0.01F * area.diagonal() + finestTexel;
    const glm::vec3 least = glm::vec3(area.least.x, area.least.y, all.least.z) - margin;
    const glm::vec3 most = glm::vec3(area.most.x, area.most.y, all.most.z) + margin;

    const float width = std::max(most.x - least.x, most.y - least.y);
    const unsigned side =
        std::bit_floor(static_cast<unsigned>(std::clamp(width / finestTexel, 1024.0F, 4096.0F)));
    return {.toClip = {glm::ortho(least.x, most.x, least.y, most.y, -most.z, -least.z) * view},
            .side = static_cast<int>(side),
            .origin = lamp.position,
            .texelSize = {width / static_cast<float>(side), 0},
            .usedDepths = (most.z - glm::vec2(area.most.z, area.least.z)) / (most.z - least.z)};
}

ShadowView viewFromPoint(const Lamp& lamp, const Batches& batches) {
    constexpr int side = 1024;
    const bool isCube = lamp.light->type == Light::Type::Point;
    const float halfAngle = glm::radians(isCube ? 45 : std::min(lamp.light->cone.y + 0.5F, 80.0F));
    const Box& all = batches.bounds();
    const float reach =
        lamp.light->range.value_or(glm::distance(lamp.position, all.center()) + all.diagonal());
    ShadowView view{.faceCount = isCube ? 6U : 1U,
                    .side = side,
                    .origin = lamp.position,
                    .texelSize = {0, 2 * std::tan(halfAngle) / side},
                    .nearAndFar = {std::min(reach / 200, 0.5F), reach},
                    .usedDepths = {0.9F, 1}};
    const glm::mat4 projection = glm::perspective(2 * halfAngle, 1.0F, view.nearAndFar.x, reach);
    if (!isCube) {
        view.toClip[0] = projection * lookAlong(lamp.position, lamp.direction);
        return view;
    }
    // OpenGL's order and orientation of a cube's faces.
    for (int face = 0; face < 6; ++face) {
        glm::vec3 forward(0);
        forward[face / 2] = face % 2 == 0 ? 1 : -1;
        const glm::vec3 up = forward.y != 0 ? glm::vec3(0, 0, forward.y) : glm::vec3(0, -1, 0);
        view.toClip.at(face) = projection * glm::lookAt(view.origin, view.origin + forward, up);
    }
    return view;
}

}  // namespace

ShadowView shadowViewOf(const Lamp& lamp, const Batches& batches) {
    return lamp.isDirectional() ? parallelView(lamp, batches) : viewFromPoint(lamp, batches);
}

}  // namespace irg::render
