#include "hidden_fronts.hpp"

#include "app/drawing.hpp"
#include "drawing/gl_pipeline.hpp"
#include "drawing/wireframe.hpp"
#include "orbit/close_up.hpp"
#include "sketch/sketch.hpp"

namespace lab07 {

void drawHiddenFronts(const Model& model, irg::Size picture) {
    irg::clearTo(irg::ink::paper);
    irg::useCloseUp(model.body, {0, 0}, picture);
    irg::useGlFrustum(model.camera);
    glEnable(GL_DEPTH_TEST);
    irg::sendDepthsOnly(model.body);

    glDepthMask(GL_FALSE);
    glEnable(GL_CULL_FACE);
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    glDepthFunc(GL_LEQUAL);
    irg::setColor(irg::ink::grey);
    irg::sendFaces(model.body, GL_POLYGON);
    glDepthFunc(GL_GREATER);
    irg::setColor(irg::ink::red);
    irg::sendFaces(model.body, GL_POLYGON);
}

}  // namespace lab07
