#include "clipping.hpp"

#include <glm/geometric.hpp>

namespace terminal {
namespace {

// A point p is on the inner side of a plane if plane·p ≥ 0. The near plane is z = -w.
const glm::dvec4 nearPlane{0, 0, 1, 1};
const std::array<glm::dvec4, 5> planes{
    nearPlane, {1, 0, 0, 1}, {-1, 0, 0, 1}, {0, 1, 0, 1}, {0, -1, 0, 1}};

bool isInside(const glm::dvec4& point, const glm::dvec4& plane) {
    return glm::dot(plane, point) >= 0;
}

/// For two points on different sides of the plane.
glm::dvec4 crossing(const glm::dvec4& a, const glm::dvec4& b, const glm::dvec4& plane) {
    const double t = glm::dot(plane, a) / (glm::dot(plane, a) - glm::dot(plane, b));
    return a + t * (b - a);
}

}  // namespace

std::optional<Segment> clipSegment(Segment segment) {
    auto& [a, b] = segment;
    for (const glm::dvec4& plane : planes) {
        if (isInside(a, plane) != isInside(b, plane)) {
            (isInside(a, plane) ? b : a) = crossing(a, b, plane);
        } else if (!isInside(a, plane)) {
            return std::nullopt;
        }
    }
    return segment;
}

std::vector<glm::dvec4> clipToNearPlane(const Triangle& triangle) {
    std::vector<glm::dvec4> polygon;
    polygon.reserve(4);
    for (std::size_t i = 0; i < 3; ++i) {
        const glm::dvec4& vertex = triangle[i];
        const glm::dvec4& next = triangle[(i + 1) % 3];
        if (isInside(vertex, nearPlane)) {
            polygon.push_back(vertex);
        }
        if (isInside(vertex, nearPlane) != isInside(next, nearPlane)) {
            polygon.push_back(crossing(vertex, next, nearPlane));
        }
    }
    return polygon;
}

}  // namespace terminal
