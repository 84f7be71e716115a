// Both halves of section 11.2.3 together: the word, the turtle's trail, and its picture.
#pragma once

#include "image/image.hpp"

#include "model.hpp"

namespace lab11::lsystem {

/// The trail of the system's generation, black on white, fitted to the picture. Each segment is
/// Bresenham's line between the pixels of its ends.
irg::Image display(const Model& model);

}  // namespace lab11::lsystem
