// The front faces that culling keeps although other faces hide them.
#pragma once

#include "../model.hpp"
#include "image/pixel.hpp"

namespace lab07 {

/// The edges of all front faces: grey where a z-buffer lets them through, and red where it does
/// not.
void drawHiddenFronts(const Model& model, irg::Size picture);

}  // namespace lab07
