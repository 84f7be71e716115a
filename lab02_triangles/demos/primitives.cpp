#include "primitives.hpp"

namespace lab02 {

void drawAs(GLenum primitive, const Model& model) {
    irg::clearTo(irg::colors::white);
    irg::usePixelCoordinates(model.size);
    glPointSize(9);
    glLineWidth(3);
    for (const Triangle& triangle : model.triangles) {
        glBegin(primitive);
        irg::setColor(triangle.color);
        for (const irg::Pixel corner : triangle.vertices) {
            glVertex2i(corner.x, corner.y);
        }
        glEnd();
    }
}

}  // namespace lab02
