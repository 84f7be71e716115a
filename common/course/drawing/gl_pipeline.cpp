#include "gl_pipeline.hpp"

#include <glm/trigonometric.hpp>

#include <cmath>

#include "linalg/to_glm.hpp"

namespace irg {
namespace {

using namespace frustum;

void lookFrom(const Camera& camera) {
    const glm::dvec3 eye = toGlm<3>(camera.eye());
    const glm::dvec3 center = toGlm<3>(Camera::center());
    const glm::dvec3 up = toGlm<3>(Camera::viewUp());
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    gluLookAt(eye.x, eye.y, eye.z, center.x, center.y, center.z, up.x, up.y, up.z);
}

}  // namespace

void useGlFrustum(const Camera& camera) {
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glFrustum(-halfSide, halfSide, -halfSide, halfSide, nearPlane, farPlane);
    lookFrom(camera);
}

void useGluPerspective(const Camera& camera) {
    // tan(fovy / 2) = top / near gives 53.130°. The volume is square, so the aspect is 1.
    const double fovy = glm::degrees(2 * std::atan(halfSide / nearPlane));
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluPerspective(fovy, 1, nearPlane, farPlane);
    lookFrom(camera);
}

}  // namespace irg
