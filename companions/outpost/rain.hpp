// Rain: streaks in a box around the eye, placed by the vertex shader from the time alone.
#pragma once

#include "render/frame.hpp"

namespace outpost {

class Rain {
public:
    /// What shelters from the rain is a shadow map, with the rain as its light.
    /// Call it before the frame is drawn, since it draws elsewhere.
    void findShelter(const irg::render::World& world, const glm::vec3& wind,
                     const irg::render::Batches& batches);
    void draw(const irg::render::Frame& frame);

private:
    irg::render::ShadowMap shelter_;
    irg::render::Shader shader_{"outpost-shaders/rain"};
    irg::render::BareVertices vertices_;
};

}  // namespace outpost
