// The even-odd rule, which is right for any polygon: a point is inside if a ray from it crosses
// the outline an odd number of times.
#pragma once

#include <vector>

#include "../point_test.hpp"
#include "../scanline_fill.hpp"

namespace lab04 {

/// Where the edges themselves cross a row, from left to right. An edge has its lower end on the
/// screen and not its upper one, so a vertex counts once where the outline passes through the row,
/// and twice or never where it turns back.
std::vector<double> crossingsOfRow(const Polygon& polygon, int row);

/// By a ray to the right.
Relation locateByRay(irg::Pixel point, const Polygon& polygon);

/// In each row, from the first crossing to the second, from the third to the fourth, and so on.
std::vector<Span> fillEvenOdd(const Polygon& polygon);

}  // namespace lab04
