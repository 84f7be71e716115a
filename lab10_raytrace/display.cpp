#include "display.hpp"

#include "app/drawing.hpp"

namespace lab10 {
namespace {

void drawStroke(const Stroke<glm::dvec2>& stroke, irg::Color color, float width) {
    glLineStipple(3, stroke.isDashed ? 0x7777 : 0xFFFF);
    glLineWidth(width);
    irg::setColor(color);
    glBegin(GL_LINES);
    glVertex2d(stroke.from.x, stroke.from.y);
    glVertex2d(stroke.to.x, stroke.to.y);
    glEnd();
}

void drawDots(const std::vector<glm::dvec2>& dots, irg::Color color, float size) {
    glPointSize(size);
    irg::setColor(color);
    glBegin(GL_POINTS);
    for (const glm::dvec2 dot : dots) {
        glVertex2d(dot.x, dot.y);
    }
    glEnd();
}

}  // namespace

// Each thing has a black rim, to show on any colour.
void display(const Model& model) {
    const Overlay& overlay = model.inspector.overlay();
    irg::usePixelCoordinates(model.size);
    glEnable(GL_LINE_STIPPLE);
    for (const Stroke<glm::dvec2>& stroke : overlay.strokes) {
        drawStroke(stroke, irg::colors::black, 4);
        drawStroke(stroke, stroke.color, 2);
    }
    drawDots(overlay.dots, irg::colors::black, 7);
    drawDots(overlay.dots, irg::colors::white, 5);
}

}  // namespace lab10
