#include "wireframes.hpp"

#include <glm/trigonometric.hpp>

#include <cmath>

#include "drawing/opengl.hpp"

#include "transformation.hpp"

namespace lab06 {

void setFrustum() {
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glFrustum(-0.5, 0.5, -0.5, 0.5, 1, 100);
}

void setPerspective() {
    const double fovy = glm::degrees(2 * std::atan(0.5 / 1));  // tan(fovy / 2) = top / near
    const double aspect = 1;  // the volume is square, whatever the window's shape
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    gluPerspective(fovy, aspect, 1, 100);
}

void setView(const irg::IVector& eye) {
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    gluLookAt(eye.get(0), eye.get(1), eye.get(2),  // the eye
              0, 0, 0,                             // the centre
              0, 1, 0);                            // view-up
}

void drawTriangles(const irg::ObjectModel& om) {
    for (const irg::Face3D& f : om.faces) {
        glBegin(GL_LINE_LOOP);
        for (int i = 0; i < 3; ++i) {
            const glm::vec3 position = om.vertexes[f.indexes[i]].position;
            glVertex3f(position.x, position.y, position.z);
        }
        glEnd();
    }
}

void drawTransformedTriangles(const irg::ObjectModel& om, const irg::IMatrix& m) {
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
    for (const irg::Face3D& f : om.faces) {
        glBegin(GL_LINE_LOOP);
        for (int i = 0; i < 3; ++i) {
            const irg::Vector tv = transformVertex(om.vertexes[f.indexes[i]], m);
            glVertex2f(static_cast<float>(tv.get(0)), static_cast<float>(tv.get(1)));
        }
        glEnd();
    }
}

}  // namespace lab06
