#include "hidden_lines.hpp"

#include "app/drawing.hpp"
#include "drawing/gl_pipeline.hpp"
#include "drawing/wireframe.hpp"
#include "orbit/close_up.hpp"

namespace lab09 {

void drawHiddenLines(const Model& model, irg::Size picture) {
    irg::clearTo(model.background);
    irg::useCloseUp(model.body, {0, 0}, picture);
    irg::useGlFrustum(model.camera);
    if (model.usesZBuffer) {
        glEnable(GL_DEPTH_TEST);
    }
    irg::sendDepthsOnly(model.body);
    irg::setColor(irg::colors::red);
    irg::sendFaces(model.body, GL_LINE_LOOP);
}

}  // namespace lab09
