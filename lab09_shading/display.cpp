#include "display.hpp"

#include "drawing/opengl.hpp"

#include "gl_shading.hpp"
#include "own_shading.hpp"

namespace lab09 {

void prepareZBuffer(bool isUsed) {
    glClear(GL_DEPTH_BUFFER_BIT);
    if (isUsed) {
        glEnable(GL_DEPTH_TEST);
    } else {
        glDisable(GL_DEPTH_TEST);
    }
}

void display(const Model& model) {
    irg::clearTo(model.background);
    prepareZBuffer(model.usesZBuffer);
    glPolygonMode(GL_FRONT, GL_FILL);
    if (model.pipeline == irg::Pipeline::Gl) {
        drawLitByOpenGl(model);
    } else {
        drawLitByUs(model);
    }
}

}  // namespace lab09
