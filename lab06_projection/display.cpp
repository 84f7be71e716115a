#include "display.hpp"

#include "orbit/gl_pipeline.hpp"
#include "orbit/own_pipeline.hpp"
#include "orbit/wireframe.hpp"

namespace lab06 {
namespace {

/// With both matrices the identity, the view volume is the cube ±1. The upper line leaves it
/// through z = 1, and is cut off there.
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

}  // namespace

void display(const Model& model) {
    irg::clearTo(model.variant == Variant::Volume ? irg::colors::white : model.background);
    irg::setColor(irg::colors::red);
    switch (model.variant) {
    case Variant::Frustum:
        irg::useGlFrustum(model.camera);
        irg::sendFaces(model.body, GL_LINE_LOOP);
        break;
    case Variant::Perspective:
        irg::useGluPerspective(model.camera);
        irg::sendFaces(model.body, GL_LINE_LOOP);
        break;
    case Variant::Own:
    case Variant::Ortho:
        irg::drawProjectedEdges(model.body, irg::transformVertices(model.body, model.matrix()));
        break;
    case Variant::Volume:
        drawVolumeLines(model.viewport());
        break;
    }
}

}  // namespace lab06
