#include "display.hpp"

#include "app/drawing.hpp"
#include "curve/bezier.hpp"

namespace lab08 {
namespace {

void draw(GLenum primitive, const Points& points) {
    glBegin(primitive);
    for (const glm::dvec2 point : points) {
        glVertex2d(point.x, point.y);
    }
    glEnd();
}

void drawPolygon(const Points& controls) {
    draw(GL_LINE_STRIP, controls);
    glPointSize(5);
    draw(GL_POINTS, controls);
}

void drawBezier(const Points& controls) {
    if (controls.size() < 2) {
        return;
    }
    // A whole number of steps from each t = i/n to the next, so that the drawn interpolating curve
    // meets the points themselves and does not cut the corners there.
    constexpr std::size_t fewestSteps = 400;
    const std::size_t n = controls.size() - 1;
    const std::size_t steps = n < fewestSteps ? n * (fewestSteps / n + 1) : fewestSteps;
    draw(GL_LINE_STRIP, irg::sampleBezier(controls, steps + 1));
}

}  // namespace

void display(const Model& model) {
    irg::usePixelCoordinates(model.size);
    irg::clearTo(irg::colors::green);
    irg::setColor(irg::colors::red);
    drawPolygon(model.points);
    irg::setColor(irg::colors::blue);
    drawBezier(model.points);
    irg::setColor(irg::colors::black);
    drawBezier(model.interpolating);
}

}  // namespace lab08
