// The versions of Bresenham's algorithm on the way to the real one, with all their faults.
#pragma once

#include <vector>

#include "../segment.hpp"

namespace lab03 {

/// A pixel, and the error term at the moment when it is lit.
struct Plot {
    irg::Pixel pixel;
    double error = 0;
};

/// Right only from left to right, at 0° to 45°.
std::vector<Plot> basicLine(const Segment& segment);

/// The basic version, but y grows by the slope and not by 1.
std::vector<Plot> tangentLine(const Segment& segment);

/// The basic version with its error moved by a half, so that only the sign matters.
std::vector<Plot> decimalLine(const Segment& segment);

/// The decimal version times 2·dx.
std::vector<Plot> integerLine(const Segment& segment);

/// irg::bresenham, which the lab draws with.
std::vector<Plot> allOctantsLine(const Segment& segment);

}  // namespace lab03
