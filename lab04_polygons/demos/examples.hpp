// The polygons that the questions are about.
#pragma once

#include "../polygon.hpp"

namespace lab04 {

/// The course counts y upward from the bottom row. The same sum converts either way.
inline int flipped(int y, irg::Size picture) {
    return picture.height - 1 - y;
}

/// The scan line of figure 4.1, with y upward.
inline constexpr int figureScanLine = 162;

/// Figure 4.1: convex and clockwise.
Polygon figurePolygon(irg::Size picture);

/// Clockwise, with one dent.
Polygon concavePolygon(irg::Size picture);

}  // namespace lab04
