#include "display.hpp"

#include "orbit/gl_pipeline.hpp"
#include "orbit/own_pipeline.hpp"
#include "orbit/wireframe.hpp"

namespace lab07 {
namespace {

/// Section 7.2.1. A line loop has no front or back, so the faces go as polygons drawn in outline.
void drawCulledByOpenGl(const Model& model) {
    irg::useGlFrustum(model.camera);
    glPolygonMode(GL_FRONT, GL_LINE);
    glEnable(GL_CULL_FACE);
    glCullFace(GL_BACK);
    irg::sendFaces(model.body, GL_POLYGON);
}

/// Section 7.2.2. The model has marked the visible faces.
void drawCulledByUs(const Model& model) {
    irg::drawProjectedEdges(
        model.body, irg::transformVertices(model.body, irg::viewProjectionMatrix(model.camera)));
}

}  // namespace

void display(const Model& model) {
    irg::clearTo(model.background);
    irg::setColor(irg::colors::red);
    if (model.pipeline == irg::Pipeline::Gl) {
        drawCulledByOpenGl(model);
    } else {
        drawCulledByUs(model);
    }
}

}  // namespace lab07
