#include "display.hpp"

#include "drawing/opengl.hpp"

#include "wireframes.hpp"

namespace lab06 {

void drawVolumeLines(const Viewport& viewport) {
    glViewport(viewport.x, viewport.y, viewport.size.width, viewport.size.height);
    glBegin(GL_LINE_STRIP);
    glVertex3f(-0.9F, -0.9F, -0.9F);
    glVertex3f(0.9F, -0.9F, -0.9F);
    glEnd();
    glBegin(GL_LINE_STRIP);
    glVertex3f(-0.9F, -0.7F, -0.9F);
    glVertex3f(0.9F, -0.7F, 3.1F);
    glEnd();
}

void display(const Model& model) {
    irg::clearTo(model.variant == Variant::Volume ? irg::colors::white : model.background);
    irg::setColor(irg::colors::red);
    switch (model.variant) {
    case Variant::Frustum:
        setFrustum();
        setView(model.camera.eye());
        drawTriangles(model.body);
        break;
    case Variant::Perspective:
        setPerspective();
        setView(model.camera.eye());
        drawTriangles(model.body);
        break;
    case Variant::Own:
    case Variant::Ortho:
        drawTransformedTriangles(model.body, model.matrix());
        break;
    case Variant::Volume:
        drawVolumeLines(model.viewport());
        break;
    }
}

}  // namespace lab06
