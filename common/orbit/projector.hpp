// From the scene to a diagram, for the demonstrations of labs 6, 7 and 9.
#pragma once

#include <glm/mat4x4.hpp>

#include "mesh/object_model.hpp"
#include "sketch/sketch.hpp"

namespace irg {

/// A matrix for row vectors, the division by w, and a viewport.
struct Projector {
    glm::dmat4 matrix;
    glm::dvec2 center;  ///< the pixel of (0, 0)
    double scale = 1;   ///< pixels from there to 1, in x and in y

    [[nodiscard]] glm::dvec2 operator()(const glm::dvec3& point) const;
    [[nodiscard]] Path operator()(const ObjectModel& body, const Face3D& face) const;
};

/// A bound on |x| and |y| of the body in the picture, whose sides are at 1, for all angles of the
/// eye.
double reachOf(const ObjectModel& body);

void addWireframe(Sketch& sketch, const ObjectModel& body, const Projector& project, Pen pen);

}  // namespace irg
