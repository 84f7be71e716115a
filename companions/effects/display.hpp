// Draws the effects lab's model.
#pragma once

#include "render/renderer.hpp"

#include "model.hpp"

namespace effects {

/// Needs a current OpenGL context for all its life.
class Display {
public:
    explicit Display(irg::render::Antialiasing antialiasing) : renderer_(antialiasing) {}

    void draw(const Model& model, irg::Size size);

private:
    irg::render::Renderer renderer_;
};

}  // namespace effects
