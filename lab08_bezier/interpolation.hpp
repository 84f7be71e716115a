// The interpolating Bézier curve: the one that passes through the points.
#pragma once

#include <glm/vec2.hpp>

#include <optional>
#include <vector>

namespace lab08 {

using Points = std::vector<glm::dvec2>;

/// The control polygon of the curve with p(i/n) = points[i], for two points or more. Nothing if
/// rounding would make that curve miss a point by half a pixel: with each further point the
/// system loses about half a digit.
std::optional<Points> interpolatingControls(const Points& points);

}  // namespace lab08
