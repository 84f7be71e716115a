// Cuts a polygon into triangles that keep its winding.
#pragma once

#include <glm/vec3.hpp>

#include <array>
#include <cstddef>
#include <span>
#include <vector>

namespace irg {

/// Whether the triangles (0, i, i + 1) all face the polygon's way, and so cover exactly it.
/// That holds for every convex polygon.
bool canBeFanned(std::span<const glm::dvec3> polygon);

/// Ear clipping, for concave polygons, in O(n²). It returns n - 2 triangles as positions in
/// `polygon`, even if the polygon crosses itself and so has no right answer.
std::vector<std::array<std::size_t, 3>> clipEars(std::span<const glm::dvec3> polygon);

}  // namespace irg
