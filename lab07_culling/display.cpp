#include "display.hpp"

#include "drawing/gl_pipeline.hpp"
#include "drawing/wireframe.hpp"
#include "orbit/own_pipeline.hpp"

namespace lab07 {

void drawCulledByOpenGl(const irg::ObjectModel& body, const irg::Camera& camera) {
    irg::useGlFrustum(camera);
    glPolygonMode(GL_FRONT, GL_LINE);
    glEnable(GL_CULL_FACE);
    glCullFace(GL_BACK);
    for (const irg::Face3D& face : body.faces) {
        glBegin(GL_POLYGON);  // a GL_LINE_LOOP has no front or back
        for (const glm::vec3 corner : body.cornersOf(face)) {
            glVertex3f(corner.x, corner.y, corner.z);
        }
        glEnd();
    }
}

void drawCulledByUs(const irg::ObjectModel& body, const irg::Camera& camera) {
    const irg::Matrix m = irg::viewProjectionMatrix(camera);
    irg::drawProjectedEdges(body, irg::transformVertices(body, m));  // skips what is not visible
}

void display(const Model& model) {
    irg::clearTo(model.background);
    irg::setColor(irg::colors::red);
    if (model.pipeline == irg::Pipeline::Gl) {
        drawCulledByOpenGl(model.body, model.camera);
    } else {
        drawCulledByUs(model.body, model.camera);
    }
}

}  // namespace lab07
