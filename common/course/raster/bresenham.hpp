// Bresenham's line, in whole numbers, for all eight octants. Lab 3's lesson.
#pragma once

#include <vector>

#include "image/pixel.hpp"

namespace irg {

/// The pixels nearest the segment, one for each step along its longer axis, both ends included.
/// Swapping the ends gives the same pixels.
std::vector<Pixel> bresenham(Pixel start, Pixel end);

}  // namespace irg
