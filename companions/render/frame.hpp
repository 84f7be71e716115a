// What all that is drawn into one view has in common.
#pragma once

#include "render/scene/look.hpp"

#include "frame_lights.hpp"
#include "shadow_map.hpp"

namespace irg::render {

struct Shadow {
    const Lamp* lamp = nullptr;  ///< null if there is no such shadow
    const ShadowMap* map = nullptr;
};

struct Frame {
    const World& world;
    const Camera& camera;
    const Look& look;
    const FrameLights& lights;
    glm::mat4 projection;
    glm::vec3 fogColor;
    Shadow flatShadow;
    Shadow cubeShadow;

    glm::mat4 view = camera.view();
    glm::mat4 toClip = projection * view;

    /// Puts the shader in use, with the camera and the fog set.
    void use(Shader& shader) const {
        shader.use();
        shader.set("toClip", toClip);
        shader.set("view", view);
        shader.set("projection", projection);
        shader.set("eye", camera.position);
        shader.set("fog", glm::vec4(fogColor, world.scene.fog));
    }
};

}  // namespace irg::render
