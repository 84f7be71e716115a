// The way from the scene to the screen with OpenGL's matrices (sections 6.2.1 and 6.2.2).
#pragma once

#include <glm/vec3.hpp>

#include "orbit/camera.hpp"

#include "opengl.hpp"

namespace irg {

/// The projection by glFrustum, and the view by gluLookAt.
void useGlFrustum(const Camera& camera);

/// The same volume by gluPerspective, and the view by gluLookAt.
void useGluPerspective(const Camera& camera);

inline void sendVertex(const glm::vec3& position) {
    glVertex3f(position.x, position.y, position.z);
}

}  // namespace irg
