// Cohen-Sutherland clipping: the part of a segment that lies in a rectangle.
#pragma once

#include <glm/vec2.hpp>

#include <optional>

#include "segment.hpp"

namespace lab03 {

/// One bit for each side that a point lies beyond; 0 inside.
using Outcode = unsigned;
inline constexpr Outcode above = 0b1000;
inline constexpr Outcode below = 0b0100;
inline constexpr Outcode rightOf = 0b0010;
inline constexpr Outcode leftOf = 0b0001;

Outcode outcode(glm::dvec2 point, const Rectangle& area);

/// Where the segment's line meets the first side that `code` names.
glm::dvec2 crossing(const Segment& segment, Outcode code, const Rectangle& area);

/// Nothing if the segment misses the area. New ends are rounded to the nearest pixel.
std::optional<Segment> clip(const Segment& segment, const Rectangle& area);

}  // namespace lab03
