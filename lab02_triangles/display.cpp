#include "display.hpp"

#include "drawing/opengl.hpp"

namespace lab02 {
namespace {

void drawTriangle(const Triangle& triangle) {
    irg::setColor(triangle.color);
    glBegin(GL_TRIANGLES);
    for (const irg::Pixel vertex : triangle.vertices) {
        glVertex2i(vertex.x, vertex.y);
    }
    glEnd();
}

/// The pointer stands in for the next vertex.
void drawNewTriangle(const Model& model) {
    const std::vector<irg::Pixel>& vertices = model.newVertices;
    if (vertices.size() == 1) {
        irg::setColor(model.color());
        glBegin(GL_LINES);
        glVertex2i(vertices[0].x, vertices[0].y);
        glVertex2i(model.pointer.x, model.pointer.y);
        glEnd();
    } else if (vertices.size() == 2) {
        drawTriangle({{vertices[0], vertices[1], model.pointer}, model.color()});
    }
}

void drawSwatch(const Model& model) {
    // Whole coordinates are the centres of pixels, so the window's edges lie half a pixel out.
    constexpr double side = 5;
    const double right = model.size.width - 0.5;
    const double top = -0.5;
    irg::setColor(model.color());
    glBegin(GL_QUADS);
    glVertex2d(right - side, top);
    glVertex2d(right - side, top + side);
    glVertex2d(right, top + side);
    glVertex2d(right, top);
    glEnd();
}

}  // namespace

void display(const Model& model) {
    irg::usePixelCoordinates(model.size);
    irg::clearTo(irg::colors::white);
    for (const Triangle& triangle : model.triangles) {
        drawTriangle(triangle);
    }
    drawNewTriangle(model);
    drawSwatch(model);
}

}  // namespace lab02
