// Where the control line goes: parallel to a segment, on its right.
#pragma once

#include <glm/vec2.hpp>

#include "segment.hpp"

namespace lab03 {

/// What to add to both ends to move the segment `distance` pixels to the right of its direction,
/// as seen on the screen. A segment of no length has no right side, and gets (0, 0).
glm::dvec2 offsetToTheRight(const Segment& segment, double distance);

}  // namespace lab03
