#include "convexity.hpp"

#include <glm/vec4.hpp>

#include <algorithm>

#include "plane_test.hpp"

namespace lab05 {
namespace {

constexpr std::size_t mostPairs = 4'000'000;

/// Vertices that no face uses are no part of the body.
std::vector<bool> usedVertices(const irg::ObjectModel& body) {
    std::vector<bool> isUsed(body.vertexes.size());
    for (const irg::Face3D& face : body.faces) {
        for (const std::uint32_t index : face.indexes) {
            isUsed[index] = true;
        }
    }
    return isUsed;
}

bool sampleOfPlanesHolds(const irg::ObjectModel& body, std::size_t stride, double tolerance) {
    const std::vector<bool> isUsed = usedVertices(body);
    for (std::size_t i = 0; i < body.faces.size(); i += stride) {
        const irg::Face3D& face = body.faces[i];
        const double highest = tolerance * glm::length(face.plane.normal);
        for (std::size_t v = 0; v < body.vertexes.size(); ++v) {
            if (face.plane.valueAt(body.vertexes[v].position) > highest && isUsed[v] &&
                hasPlane(face, body)) {
                return false;
            }
        }
    }
    return true;
}

/// In a dent, the mean of a vertex's neighbours is above the planes that meet there.
bool hasDent(const irg::ObjectModel& body, double tolerance) {
    std::vector<glm::dvec4> neighbours(body.vertexes.size(), glm::dvec4(0));  // sum and count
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
            return isAbove && hasPlane(face, body) &&
                   heightAbove(face, glm::dvec3(sum) / sum.w) > tolerance;
        });
    });
}

}  // namespace

bool isConvex(const irg::ObjectModel& body, double tolerance) {
    const std::size_t stride = 1 + body.faces.size() * body.vertexes.size() / mostPairs;
    return sampleOfPlanesHolds(body, stride, tolerance) &&
           (stride == 1 || !hasDent(body, tolerance));
}

}  // namespace lab05
