// Shadow maps: the depth of what a light sees. A map is kept from frame to frame, and only the
// part of it in which something has moved is drawn again.
#pragma once

#include <map>

#include "batches.hpp"
#include "frame_lights.hpp"
#include "shaders.hpp"

namespace irg::render {

class ShadowMap {
public:
    /// For a point light it is a cube of six maps. Leaves its own frame buffer bound.
    void update(const Lamp& lamp, const Batches& batches);

    /// For shaders/shadow.glsl, on the given texture unit.
    void sendTo(Shader& shader, int unit) const;

    [[nodiscard]] GLuint texture() const { return texture_.name(); }
    /// The depths that the light's shadow area spans.
    [[nodiscard]] glm::vec2 usedDepths() const { return usedDepths_; }

private:
    /// One view from the light, and the state in which it was last drawn.
    struct Face {
        glm::mat4 toClip{0};
        int edition = 0;
        double time = 0;
        std::vector<Box> movers;  ///< in normalised device coordinates
    };

    void allocate(GLenum target, int side);
    glm::mat4 aimParallel(const Lamp& lamp, const Batches& batches);
    glm::mat4 aimFromPoint(const Lamp& lamp, const Batches& batches);
    void refresh(std::size_t face, const glm::mat4& toClip, const Batches& batches);
    void draw(const Box& region, const glm::mat4& toClip, const Batches& batches);

    GLenum target_ = 0;
    int side_ = 0;
    GlObject texture_;
    GlObject frame_;
    std::array<Face, 6> faces_;
    std::vector<Box> stale_;          ///< a member, so that its memory is used again
    std::map<bool, Shader> shaders_;  ///< by whether they cut out

    glm::vec3 origin_{0};
    glm::vec2 texelSize_{0};  ///< in metres: at the light, and more for each metre from it
    glm::vec2 nearAndFar_{0};
    glm::vec2 usedDepths_{0, 1};
};

}  // namespace irg::render
