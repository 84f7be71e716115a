// A triangle on a grid of pixels, where pixel (x, y) is the square from (x, y) to (x + 1, y + 1).
#pragma once

#include <glm/common.hpp>
#include <glm/vec2.hpp>
#include <glm/vec3.hpp>

#include <array>

#include "image/pixel.hpp"

namespace irg {

/// Calls visit(x, y, weights) for each pixel within `margin` of the triangle's bounding box, with
/// the barycentric coordinates of the pixel's centre. A triangle with no area has no pixels.
template <class Visitor>
void forPixelsAround(const std::array<glm::dvec2, 3>& corners, double margin, Size grid,
                     const Visitor& visit) {
    const auto cross = [](glm::dvec2 u, glm::dvec2 v) { return u.x * v.y - u.y * v.x; };
    const auto& [a, b, c] = corners;
    const double area = cross(b - a, c - a);
    if (glm::abs(area) < 1e-12) {
        return;
    }
    const glm::dvec2 size(grid.width, grid.height);
    const glm::ivec2 first(glm::clamp(glm::min(a, glm::min(b, c)) - margin, glm::dvec2(0), size));
    const glm::ivec2 last(
        glm::clamp(glm::max(a, glm::max(b, c)) + margin, glm::dvec2(-1), size - 1.0));
    for (int y = first.y; y <= last.y; ++y) {
        for (int x = first.x; x <= last.x; ++x) {
            const glm::dvec2 p(x + 0.5, y + 0.5);
            visit(x, y,
                  glm::dvec3(cross(b - p, c - p), cross(c - p, a - p), cross(a - p, b - p)) / area);
        }
    }
}

/// Whether the point with these barycentric coordinates is in the triangle or on its outline.
inline bool isInTriangle(const glm::dvec3& weights) {
    return weights.x >= 0 && weights.y >= 0 && weights.z >= 0;
}

}  // namespace irg
