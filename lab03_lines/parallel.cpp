#include "parallel.hpp"

#include <cmath>

namespace lab03 {

glm::dvec2 offsetToTheRight(const Segment& segment, double distance) {
    const double dx = segment.end.x - segment.start.x;
    const double dy = segment.end.y - segment.start.y;
    const double length = std::hypot(dx, dy);
    // With y downward, a quarter turn to the right takes (dx, dy) to (-dy, dx).
    return length > 0 ? glm::dvec2(-dy, dx) * distance / length : glm::dvec2(0);
}

}  // namespace lab03
