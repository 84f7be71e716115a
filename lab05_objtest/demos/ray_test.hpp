// Where a point lies against any closed body, convex or not, by the faces that a ray crosses.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "../plane_test.hpp"

namespace lab05 {

struct Crossing {
    std::size_t face = 0;  ///< a position in ObjectModel::faces
    double x = 0;
    bool isOnBorder = false;  ///< on an edge or a vertex of the face
};

/// The crossings of the ray from the point along +x, nearest first. A ray that meets an edge or a
/// vertex counts as passing infinitely close beside it, on the same side for all faces.
std::vector<Crossing> crossingsOfRay(const glm::dvec3& point, const irg::ObjectModel& body);

/// The first face within `tolerance` of the point.
std::optional<std::size_t> faceAt(const glm::dvec3& point, const irg::ObjectModel& body,
                                  double tolerance);

/// Inside means an odd number of crossings.
Relation locateByRay(const glm::dvec3& point, const irg::ObjectModel& body, double tolerance);

/// Whether an even number of faces meet at every edge. Only then is there an inside.
bool isClosed(const irg::ObjectModel& body);

}  // namespace lab05
