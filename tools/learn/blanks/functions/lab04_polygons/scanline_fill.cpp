// Write the functions marked TASK. You may add functions and files of your own.
// The types are declared in headers/lab04_polygons/scanline_fill.hpp.
#include "scanline_fill.hpp"

#include <algorithm>
#include <cmath>

namespace lab04 {

double crossingOf(const Edge& edge, int y) {
    irg::unwritten("fill");  // Replace this line with your code.
}

std::vector<Span> fillConvex(const Polygon& polygon) {
    irg::unwritten("fill");  // Replace this line with your code.
}

}  // namespace lab04
