#include "model.hpp"

#include <algorithm>

#include "linalg/irg.hpp"

namespace terminal {

using irg::IRG;

void Model::setBody(irg::ObjectModel loaded) {
    body = std::move(loaded);
    body.normalize();
    double radius = 1;
    for (const irg::Vertex3D& vertex : body.vertexes) {
        radius = std::max(radius, glm::length(vertex.position));
    }
    for (irg::Vertex3D& vertex : body.vertexes) {
        vertex.position /= radius;
    }
    body.computePlanes();
}

void Model::advance(double seconds) {
    constexpr double radiansPerFrame = 0.025;
    angle += isPaused ? 0 : radiansPerFrame * framesPerSecond * seconds;
}

void Model::moveEye(double step) {
    distance = std::clamp(distance + step, 0.0, 10.0);
}

irg::Matrix Model::modelView() const {
    return IRG::rotateZ3D(angle)
        .nMultiply(IRG::rotateX3D(angle / 2))
        .nMultiply(IRG::translate3D(0, 0, -distance));
}

irg::Matrix projectionFor(const Grid& grid) {
    constexpr double nearPlane = 0.1;
    constexpr double farPlane = 1000;
    const double aspect = grid.cells.width * grid.cellShape / grid.cells.height;
    const double right = nearPlane * std::max(aspect, 1.0);  // tan 45° = 1
    const double top = right / aspect;
    return IRG::buildFrustumMatrix(-right, right, -top, top, nearPlane, farPlane);
}

}  // namespace terminal
