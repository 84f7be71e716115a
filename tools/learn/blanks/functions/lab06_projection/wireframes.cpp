// Write the functions marked TASK. You may add functions and files of your own.
// The types are declared in headers/lab06_projection/wireframes.hpp.
#include "wireframes.hpp"

#include <glm/trigonometric.hpp>

#include <cmath>

#include "drawing/opengl.hpp"
#include "linalg/linalg.hpp"

#include "transformation.hpp"

namespace lab06 {

void setFrustum() {
    irg::unwritten("gl-frustum");  // Replace this line with your code.
}

void setPerspective() {
    irg::unwritten("gl-perspective");  // Replace this line with your code.
}

void setView(const irg::IVector& eye) {
    irg::unwritten("gl-frustum");  // Replace this line with your code.
}

void drawTriangles(const irg::ObjectModel& om) {
    irg::unwritten("gl-wireframe");  // Replace this line with your code.
}

void drawTransformedTriangles(const irg::ObjectModel& om, const irg::IMatrix& m) {
    irg::unwritten("own-wireframe");  // Replace this line with your code.
}

}  // namespace lab06
