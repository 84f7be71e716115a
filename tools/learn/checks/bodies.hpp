// The bodies of weeks 5 to 9, made with nothing that a student writes. Seen from outside, their
// faces run anticlockwise.
#pragma once

#include <vector>

#include "linalg/vector.hpp"
#include "mesh/object_model.hpp"

namespace learn {

/// A tetrahedron with no symmetry.
irg::ObjectModel wedge();

/// The cube of the manual's chapter 5, from -1 to 1.
irg::ObjectModel cube();

/// A bent ring of 288 vertices. It is concave, so some front faces hide others.
irg::ObjectModel ring();

/// Scaled about the origin, and then moved. The planes follow.
irg::ObjectModel placed(irg::ObjectModel body, glm::dvec3 scale, glm::dvec3 shift = {});

/// With only the front faces marked visible.
irg::ObjectModel seenFrom(glm::dvec3 eye, irg::ObjectModel body);

std::vector<glm::dvec3> verticesOf(const irg::ObjectModel& body);

inline irg::Vector vectorOf(glm::dvec3 v) {
    return {v.x, v.y, v.z};
}

}  // namespace learn
