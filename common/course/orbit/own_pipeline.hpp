// The way from the scene to the screen with our own matrices (section 6.2.3 of the manual).
#pragma once

#include <glm/vec3.hpp>
#include <glm/vec4.hpp>

#include <vector>

#include "linalg/matrix.hpp"
#include "mesh/object_model.hpp"

#include "camera.hpp"

namespace irg {

Matrix viewMatrix(const Camera& camera);
Matrix projectionMatrix();

/// The view transformation, then the perspective projection.
Matrix viewProjectionMatrix(const Camera& camera);

/// Every vertex times the matrix, still in homogeneous coordinates, in the body's order.
std::vector<glm::dvec4> transformVertices(const ObjectModel& body, const IMatrix& matrix);

inline glm::dvec3 fromHomogeneous(const glm::dvec4& point) {
    return glm::dvec3(point) / point.w;
}

}  // namespace irg
