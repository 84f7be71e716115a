// Draws the outpost's model: the scene and the rain, or the shadow map.
#pragma once

#include <optional>

#include "render/renderer.hpp"

#include "model.hpp"
#include "pace.hpp"
#include "rain.hpp"

namespace outpost {

/// Needs a current OpenGL context for all its life.
class Display {
public:
    explicit Display(irg::render::Antialiasing antialiasing) : renderer_(antialiasing) {}

    void draw(const Model& model, irg::Size size);

    /// Of the last frame, as a share of the window's width.
    [[nodiscard]] float scale() const { return scale_; }
    /// A running mean of what draw() takes, measured only while the model shows it.
    [[nodiscard]] double frameMilliseconds() const { return frameMilliseconds_; }

private:
    void drawShadowMap(const irg::render::ShadowMap& map, irg::Size size);

    irg::render::Renderer renderer_;
    std::optional<Rain> rain_;
    std::optional<irg::render::Shader> depthShader_;
    irg::render::BareVertices vertices_;
    double frameMilliseconds_ = 0;
    bool isSoftware_ = irg::render::isSoftwareRenderer();
    Pace pace_;
    float scale_ = 1;
    bool hasShadersLeft_ = true;
};

}  // namespace outpost
