// Anti-aliasing: the frame buffer that a picture is drawn in, and its way to the window.
#pragma once

#include <optional>

#include "render/scene/look.hpp"

#include "shaders.hpp"

namespace irg::render {

/// Whether OpenGL runs on the processor, and not on a graphics card.
bool isSoftwareRenderer();

class Canvas {
public:
    explicit Canvas(Antialiasing method);

    /// Makes it the place to draw, and clears it. Returns the size to draw at: the window's,
    /// times `scale` where the edge filter is in use.
    Size begin(Size picture, float scale, const glm::vec3& background);
    /// After drawing elsewhere.
    void bind() const {
        glBindFramebuffer(GL_FRAMEBUFFER, frame_.name() != 0 ? frame_.name() : window_);
    }
    /// Averages the samples, or filters the edges, or enlarges a small picture, into the window.
    void end();

private:
    void allocate();
    void filter();

    Antialiasing method_;
    Size picture_;  ///< in the window's pixels
    Size size_;     ///< in the screen's
    Size drawn_;
    GLuint window_ =
        0;  ///< the frame buffer that was bound at the start; off-screen it may not be 0
    GlObject color_;
    GlObject depth_;
    GlObject frame_;  ///< with none, the picture goes straight to the window
    std::optional<Shader> filter_;
    BareVertices vertices_;
};

}  // namespace irg::render
