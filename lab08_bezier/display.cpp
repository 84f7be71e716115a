#include "display.hpp"

#include "drawing/opengl.hpp"

#include "approximation.hpp"

namespace lab08 {
namespace {

/// About 400, with a whole number of steps from each t = i/n to the next, so that the drawn
/// interpolating curve meets the points themselves and does not cut the corners there.
int divFor(const Points& controls) {
    const int n = static_cast<int>(controls.size()) - 1;
    const int steps = n < 400 ? n * (400 / n + 1) : 400;
    return steps + 1;
}

}  // namespace

void drawPolygon(const Points& controls) {
    glBegin(GL_LINE_STRIP);
    for (const glm::dvec2 vertex : controls) {
        glVertex2d(vertex.x, vertex.y);
    }
    glEnd();

    glPointSize(5);
    glBegin(GL_POINTS);
    for (const glm::dvec2 vertex : controls) {
        glVertex2d(vertex.x, vertex.y);
    }
    glEnd();
}

void drawBezier(const Points& controls, int div) {
    glBegin(GL_LINE_STRIP);
    for (const glm::dvec2 point : curvePoints(controls, div)) {
        glVertex2d(point.x, point.y);
    }
    glEnd();
}

void display(const Model& model) {
    irg::usePixelCoordinates(model.size);
    irg::clearTo(irg::colors::green);
    irg::setColor(irg::colors::red);
    drawPolygon(model.points);
    if (model.points.size() < 2) {
        return;
    }
    const int div = divFor(model.points);
    irg::setColor(irg::colors::blue);
    drawBezier(model.points, div);
    if (!model.interpolating.empty()) {
        irg::setColor(irg::colors::black);
        drawBezier(model.interpolating, div);
    }
}

}  // namespace lab08
