// Where a point lies against a convex body, by the planes of its faces (chapter 5 of the manual).
#pragma once

#include <string_view>

#include "mesh/object_model.hpp"

namespace lab05 {

enum class Relation { Inside, OnTheSurface, Outside };

std::string_view nameOf(Relation relation);

/// Inside means below every plane. A point within `tolerance` of a plane lies in it.
Relation locateByPlanes(const glm::dvec3& point, const irg::ObjectModel& body, double tolerance);

/// Whether the face has a plane that can be trusted. Rounding in the file can tilt a sliver any
/// way, so a sliver's plane counts only if it does not cut through the body.
bool hasPlane(const irg::Face3D& face, const irg::ObjectModel& body);

/// The distance from the face's plane, positive above it. The face must have a plane.
inline double heightAbove(const irg::Face3D& face, const glm::dvec3& point) {
    return face.plane.valueAt(point) / glm::length(face.plane.normal);
}

}  // namespace lab05
