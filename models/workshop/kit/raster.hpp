// The cells of a square grid that a triangle may touch, and where in the triangle they lie.
#pragma once

#include <glm/common.hpp>

#include "shape.hpp"

namespace workshop {

/// Calls visit(x, y, weights) for each cell within `margin` of the triangle's bounding box, with
/// the barycentric coordinates of the cell's centre. One of them is negative outside the triangle.
template <typename Visitor>
void forCellsAround(const std::array<Vec2, 3>& corners, double margin, int gridSize,
                    const Visitor& visit) {
    const auto cross = [](const Vec2& u, const Vec2& v) { return u.x * v.y - u.y * v.x; };
    const auto& [a, b, c] = corners;
    const double area = cross(b - a, c - a);
    if (glm::abs(area) < 1e-12) {
        return;
    }
    const glm::ivec2 first(glm::max(glm::min(a, glm::min(b, c)) - margin, 0.0));
    const glm::ivec2 last(glm::min(glm::max(a, glm::max(b, c)) + margin, gridSize - 1.0));
    for (int y = first.y; y <= last.y; ++y) {
        for (int x = first.x; x <= last.x; ++x) {
            const Vec2 p(x + 0.5, y + 0.5);
            visit(x, y, Vec3(cross(b - p, c - p), cross(c - p, a - p), cross(a - p, b - p)) / area);
        }
    }
}

inline bool isInside(const Vec3& weights) {
    return weights.x >= 0 && weights.y >= 0 && weights.z >= 0;
}

}  // namespace workshop
