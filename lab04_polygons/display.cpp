#include "display.hpp"

#include "drawing/opengl.hpp"

#include "scanline_fill.hpp"

namespace lab04 {
namespace {

void drawOutline(const Polygon& polygon) {
    glBegin(GL_LINE_LOOP);
    for (const irg::Pixel vertex : polygon) {
        glVertex2i(vertex.x, vertex.y);
    }
    glEnd();
}

void drawSpans(const std::vector<Span>& spans) {
    glBegin(GL_LINES);
    for (const Span& span : spans) {
        glVertex2i(span.left, span.y);
        glVertex2i(span.right + 1, span.y);  // OpenGL leaves out a line's last pixel
    }
    glEnd();
}

}  // namespace

void display(const Model& model) {
    irg::usePixelCoordinates(model.size);
    irg::clearTo(model.convexity ? irg::colors::green : irg::colors::white);
    irg::setColor(irg::colors::black);
    const Polygon polygon = model.shownPolygon();
    if (model.filling && hasArea(polygon)) {
        drawSpans(fillConvex(polygon));
    } else {
        drawOutline(polygon);
    }
}

}  // namespace lab04
