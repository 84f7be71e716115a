// Clipping in homogeneous coordinates, before the division by w. After it would be too late: a
// point behind the eye has a negative w, and lands mirrored on the screen.
#pragma once

#include <glm/vec4.hpp>

#include <array>
#include <optional>
#include <vector>

namespace terminal {

using Segment = std::array<glm::dvec4, 2>;
using Triangle = std::array<glm::dvec4, 3>;

/// The part that is beyond the near plane and within the four sides of the view volume.
std::optional<Segment> clipSegment(Segment segment);

/// The part that is beyond the near plane: a convex polygon of 0, 3 or 4 vertices.
std::vector<glm::dvec4> clipToNearPlane(const Triangle& triangle);

}  // namespace terminal
