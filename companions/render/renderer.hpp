// The shader renderer of the studio, the effects lab and the outpost. A picture is begin(), one
// draw() for each view, and end(). README.md in this folder explains the design.
#pragma once

#include "canvas.hpp"
#include "sky.hpp"
#include "surface_pass.hpp"

namespace irg::render {

/// A full-height strip of the picture, in pixels.
struct Strip {
    int left = 0;
    int width = 0;
};

/// Needs a current OpenGL context for all its life.
class Renderer {
public:
    /// Throws std::runtime_error if OpenGL is older than 3.3.
    explicit Renderer(Antialiasing antialiasing);

    /// A `scale` below 1 draws a smaller picture, which end() enlarges.
    void begin(const World& world, Size picture, float scale = 1);
    /// What it returns serves to draw more into the same view.
    Frame draw(const World& world, const Camera& camera, const Look& look,
               std::optional<Strip> strip = {});
    /// After a draw() with this look: compiles one more of the shaders that the day or the night
    /// will need, and leaves that draw's Frame out of date. False if there was none left.
    bool compileAhead(const World& world, const Look& look);
    /// Puts the picture in the window, and leaves OpenGL as the shell expects it.
    void end();

    /// For a program's own drawing: makes the strip the place to draw, and returns its projection.
    glm::mat4 enter(const Camera& camera, std::optional<Strip> strip = {}) const;
    /// The size that the picture is being drawn at.
    [[nodiscard]] Size drawnSize() const { return drawn_; }
    [[nodiscard]] const Batches& batches() const { return batches_; }

private:
    /// A member, so that it is checked before any other member calls OpenGL.
    struct VersionCheck {
        VersionCheck() { requireOpenGl33(); }
    } versionCheck_;

    Size picture_;
    Size drawn_;
    Canvas canvas_;
    Batches batches_;
    FrameLights lights_;
    ShadowMap flatShadow_;
    ShadowMap cubeShadow_;
    SurfacePass surfaces_;
    Sky sky_;
};

}  // namespace irg::render
