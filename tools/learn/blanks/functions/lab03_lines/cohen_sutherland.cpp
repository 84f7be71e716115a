// Write the functions marked TASK. You may add functions and files of your own.
// The types are declared in headers/lab03_lines/cohen_sutherland.hpp.
#include "cohen_sutherland.hpp"

#include <cmath>

namespace lab03 {
namespace {

irg::Pixel nearestPixel(glm::dvec2 point) {
    return {static_cast<int>(std::lround(point.x)), static_cast<int>(std::lround(point.y))};
}

}  // namespace

Outcode outcode(glm::dvec2 point, const Rectangle& area) {
    irg::unwritten("outcode");  // Replace this line with your code.
}

glm::dvec2 crossing(const Segment& segment, Outcode code, const Rectangle& area) {
    irg::unwritten("crossing");  // Replace this line with your code.
}

std::optional<Segment> clip(const Segment& segment, const Rectangle& area) {
    irg::unwritten("clip");  // Replace this line with your code.
}

}  // namespace lab03
