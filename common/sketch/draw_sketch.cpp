#include "draw_sketch.hpp"

#include "app/drawing.hpp"

namespace irg {

void drawSketch(const Sketch& sketch, Size picture) {
    const CleanState clean(picture);
    usePixelCoordinates(picture);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glEnable(GL_LINE_SMOOTH);
    glLineStipple(1, 0x0F0F);
    for (const Shape& shape : sketch.shapes) {
        setColor(shape.pen.color);
        glLineWidth(shape.pen.width);
        if (shape.pen.isDashed) {
            glEnable(GL_LINE_STIPPLE);
        } else {
            glDisable(GL_LINE_STIPPLE);
        }
        glBegin(shape.isFilled ? GL_TRIANGLE_FAN : GL_LINE_STRIP);
        for (const glm::dvec2 point : shape.points) {
            glVertex2d(point.x, point.y);
        }
        glEnd();
    }
}

}  // namespace irg
