#include "display.hpp"

#include "drawing/opengl.hpp"
#include "raster/bresenham.hpp"

#include "cohen_sutherland.hpp"
#include "parallel.hpp"

namespace lab03 {
namespace {

void drawClipArea(const Rectangle& area) {
    irg::setColor(irg::colors::green);
    glBegin(GL_LINE_LOOP);
    glVertex2i(area.left, area.top);
    glVertex2i(area.right, area.top);
    glVertex2i(area.right, area.bottom);
    glVertex2i(area.left, area.bottom);
    glEnd();
}

void drawByBresenham(const Segment& segment) {
    irg::setColor(irg::colors::black);
    glBegin(GL_POINTS);
    for (const irg::Pixel pixel : irg::bresenham(segment.start, segment.end)) {
        glVertex2i(pixel.x, pixel.y);
    }
    glEnd();
}

/// OpenGL's own line, to compare ours with.
void drawControlLine(const Segment& segment) {
    const glm::dvec2 offset = offsetToTheRight(segment, 4);
    irg::setColor(irg::colors::red);
    glBegin(GL_LINES);
    glVertex2d(segment.start.x + offset.x, segment.start.y + offset.y);
    glVertex2d(segment.end.x + offset.x, segment.end.y + offset.y);
    glEnd();
}

}  // namespace

void display(const Model& model) {
    irg::usePixelCoordinates(model.size);
    irg::clearTo(irg::colors::white);
    if (model.clipping) {
        drawClipArea(model.clipArea());
    }
    for (const Segment& segment : model.shownSegments()) {
        if (const auto part = model.clipping ? clip(segment, model.clipArea()) : segment) {
            drawByBresenham(*part);
        }
        if (model.control) {
            drawControlLine(segment);
        }
    }
}

}  // namespace lab03
