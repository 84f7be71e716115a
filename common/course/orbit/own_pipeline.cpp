#include "own_pipeline.hpp"

#include "linalg/irg.hpp"
#include "linalg/to_glm.hpp"

namespace irg {

Matrix viewMatrix(const Camera& camera) {
    return IRG::lookAtMatrix(camera.eye(), Camera::center(), Camera::viewUp());
}

Matrix projectionMatrix() {
    using namespace frustum;
    return IRG::buildFrustumMatrix(-halfSide, halfSide, -halfSide, halfSide, nearPlane, farPlane);
}

Matrix viewProjectionMatrix(const Camera& camera) {
    return viewMatrix(camera).nMultiply(projectionMatrix());
}

std::vector<glm::dvec4> transformVertices(const ObjectModel& body, const IMatrix& matrix) {
    // As lab 6's transformVertex(), but with GLM, which makes no new objects for every vertex.
    const glm::dmat4 m = toGlm(matrix);
    std::vector<glm::dvec4> transformed;
    transformed.reserve(body.vertexes.size());
    for (const Vertex3D& vertex : body.vertexes) {
        transformed.push_back(glm::dvec4(vertex.position, 1) * m);
    }
    return transformed;
}

}  // namespace irg
