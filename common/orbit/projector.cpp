#include "projector.hpp"

#include <algorithm>

#include "orbit/own_pipeline.hpp"

namespace irg {

glm::dvec2 Projector::operator()(const glm::dvec3& point) const {
    const glm::dvec3 projected = fromHomogeneous(glm::dvec4(point, 1) * matrix);
    return center + scale * glm::dvec2(projected.x, -projected.y);
}

Path Projector::operator()(const ObjectModel& body, const Face3D& face) const {
    const auto [v0, v1, v2] = body.cornersOf(face);
    return {(*this)(v0), (*this)(v1), (*this)(v2)};
}

double reachOf(const ObjectModel& body) {
    double radius = 1;  // of a ball around the body; a normalised one needs at least this
    for (const Vertex3D& vertex : body.vertexes) {
        radius = std::max(radius, glm::length(vertex.position));
    }
    const double halfAngle = std::asin(radius / Camera().eye().norm());
    return std::tan(halfAngle) * frustum::nearPlane / frustum::halfSide;
}

void addWireframe(Sketch& sketch, const ObjectModel& body, const Projector& project, Pen pen) {
    for (const Face3D& face : body.faces) {
        sketch.loop(project(body, face), pen);
    }
}

}  // namespace irg
