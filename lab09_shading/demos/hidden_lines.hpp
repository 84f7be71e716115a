// A wireframe whose hidden lines the z-buffer removes.
#pragma once

#include "../model.hpp"
#include "image/pixel.hpp"

namespace lab09 {

/// With the z-buffer off, every line shows.
void drawHiddenLines(const Model& model, irg::Size picture);

}  // namespace lab09
