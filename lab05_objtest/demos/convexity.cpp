#include "convexity.hpp"

#include <glm/vec4.hpp>

#include <algorithm>

#include "../plane_test.hpp"
#include "files/huge_pages.hpp"

namespace lab05 {
namespace {

constexpr std::size_t mostSampled = 2000;

/// The corners were rounded, which tilts the plane. At a point, that error grows with the
/// distance from each edge, as a multiple of the face's width across that edge.
bool isClearlyAbove(const glm::dvec3& point, const irg::Face3D& face, const irg::ObjectModel& body,
                    double tolerance) {
    const auto [a, b, c] = body.cornersOf(face);
    const double area = glm::length(face.plane.normal);
    if (area <= 1e-9 * glm::distance(a, b) * glm::distance(a, c)) {
        return false;  // the corners are in a line, and the normal is only a rounding error
    }
    const auto weight = [&](const glm::dvec3& from, const glm::dvec3& to) {
        return glm::length(glm::cross(to - from, point - from));
    };
    const double growth = (weight(a, b) + weight(b, c) + weight(c, a)) / area;
    return heightAbove(face, point) > tolerance * std::max(1.0, growth / 5);
}

/// Every plane of the sample against every corner of the sample.
bool sampleIsConvex(const irg::ObjectModel& body, std::size_t stride, double tolerance) {
    std::vector<std::uint32_t> corners;
    for (std::size_t i = 0; i < body.faces.size(); i += stride) {
        corners.insert(corners.end(), body.faces[i].indexes.begin(), body.faces[i].indexes.end());
    }
    std::ranges::sort(corners);
    corners.erase(std::unique(corners.begin(), corners.end()), corners.end());

    for (std::size_t i = 0; i < body.faces.size(); i += stride) {
        const irg::Face3D& face = body.faces[i];
        const double highest = tolerance * glm::length(face.plane.normal);
        const auto isAbove = [&](std::uint32_t index) {
            const glm::dvec3& point = body.vertexes[index].position;
            return face.plane.valueAt(point) > highest &&
                   isClearlyAbove(point, face, body, tolerance);
        };
        if (std::ranges::any_of(corners, isAbove)) {
            return false;
        }
    }
    return true;
}

/// In a dent, the mean of a vertex's neighbours is above the planes that meet there.
bool hasDent(const irg::ObjectModel& body, double tolerance) {
    std::vector<glm::dvec4> neighbours;  // their sum, and their count
    irg::reserveLarge(neighbours, body.vertexes.size());
    neighbours.resize(body.vertexes.size(), glm::dvec4(0));
    for (const irg::Face3D& face : body.faces) {
        for (std::size_t corner = 0; corner < 3; ++corner) {
            neighbours[face.indexes[corner]] +=
                glm::dvec4(body.vertexes[face.indexes[(corner + 1) % 3]].position, 1);
        }
    }
    return std::ranges::any_of(body.faces, [&](const irg::Face3D& face) {
        return std::ranges::any_of(face.indexes, [&](std::uint32_t index) {
            const glm::dvec4& sum = neighbours[index];
            const bool isAbove = glm::dot(glm::dvec4(face.plane.normal, face.plane.d), sum) > 0;
            return isAbove && isClearlyAbove(glm::dvec3(sum) / sum.w, face, body, tolerance);
        });
    });
}

}  // namespace

bool isConvex(const irg::ObjectModel& body, double tolerance) {
    const std::size_t stride = 1 + body.faces.size() / mostSampled;
    return sampleIsConvex(body, stride, tolerance) && (stride == 1 || !hasDent(body, tolerance));
}

}  // namespace lab05
