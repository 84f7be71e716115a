// Shadow maps: the depth of what a light sees. A map is kept from frame to frame, and only the
// part of it in which something has moved is drawn again.
#pragma once

#include <map>

#include "shaders.hpp"
#include "shadow_view.hpp"

namespace irg::render {

class ShadowMap {
public:
    /// For a point light it is a cube of six maps. Leaves its own frame buffer bound.
    void update(const Lamp& lamp, const Batches& batches);

    /// For shaders/shadow.glsl, on the given texture unit.
    void sendTo(Shader& shader, int unit) const;

    [[nodiscard]] GLuint texture() const { return texture_.name(); }
    /// The depths that the light's shadow area spans.
    [[nodiscard]] glm::vec2 usedDepths() const { return view_.usedDepths; }

private:
    /// One view from the light, and the state in which it was last drawn.
    struct Face {
        glm::mat4 toClip{0};
        int edition = 0;
        std::uint64_t moment = 0;
        std::vector<Box> movers;  ///< in normalised device coordinates
    };

    void allocate(GLenum target);
    void refresh(std::size_t face, const glm::mat4& toClip, const Batches& batches);
    void draw(const Box& region, const glm::mat4& toClip, const Batches& batches);

    GLenum target_ = 0;
    ShadowView view_;
    GlObject texture_;
    GlObject frame_;
    std::array<Face, 6> faces_;
    std::vector<Box> stale_;          ///< a member, so that its memory is used again
    std::map<bool, Shader> shaders_;  ///< by whether they cut out
};

}  // namespace irg::render
