// What an affine function does: a grey frame around the fractal, and each function's image of it.
#pragma once

#include "../extras/viewer.hpp"
#include "sketch/sketch.hpp"

namespace lab11::ifs {

/// A dot marks the frame's top left corner in each image, so that turns and mirrorings show.
void addFrames(irg::Sketch& sketch, const Scene& scene);

}  // namespace lab11::ifs
