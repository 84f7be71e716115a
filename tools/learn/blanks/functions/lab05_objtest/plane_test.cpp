// Write the functions marked TASK. You may add functions and files of your own.
// The types are declared in headers/lab05_objtest/plane_test.hpp.
#include "plane_test.hpp"

namespace lab05 {

std::string_view nameOf(Relation relation) {
    return relation == Relation::Inside         ? "inside"
           : relation == Relation::OnTheSurface ? "on the surface"
                                                : "outside";
}

bool hasPlane(const irg::Face3D& face, const irg::ObjectModel& body) {
    const auto [v0, v1, v2] = body.cornersOf(face);
    const double sides = glm::dot(v1 - v0, v1 - v0) + glm::dot(v2 - v0, v2 - v0);
    const double width = glm::length(face.plane.normal) / sides;  // as a share of the length
    if (!(width > 1e-9)) {
        return false;
    }
    const bool isSliver = width < 1e-3;
    const std::size_t step = 1 + body.vertexes.size() / 1000;  // a sample of a large body will do
    for (std::size_t i = 0; isSliver && i < body.vertexes.size(); i += step) {
        if (heightAbove(face, body.vertexes[i].position) > 1e-4 * glm::sqrt(sides)) {
            return false;
        }
    }
    return true;
}

Relation locateByPlanes(const glm::dvec3& point, const irg::ObjectModel& body, double tolerance) {
    irg::unwritten("point-in-body");  // Replace this line with your code.
}

}  // namespace lab05
