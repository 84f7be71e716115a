#include "overlay_display.hpp"

#include "app/drawing.hpp"

namespace lab11 {
namespace {

void drawShapes(const Overlay& overlay, irg::Size size) {
    irg::usePixelCoordinates(size);
    for (const auto& [corner, extent, color] : overlay.boxes) {
        irg::setColor(color);
        glRectd(corner.x - 0.5, corner.y - 0.5, corner.x + extent.width - 0.5,
                corner.y + extent.height - 0.5);
    }
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glEnable(GL_LINE_SMOOTH);
    glEnable(GL_POINT_SMOOTH);
    for (const Stroke& stroke : overlay.strokes) {
        irg::setColor(stroke.color);
        glLineWidth(stroke.width);
        glBegin(GL_LINE_STRIP);
        for (const Point point : stroke.points) {
            glVertex2d(point.x, point.y);
        }
        glEnd();
    }
    for (const Dot& dot : overlay.dots) {
        irg::setColor(dot.color);
        glPointSize(dot.diameter);
        glBegin(GL_POINTS);
        glVertex2d(dot.center.x, dot.center.y);
        glEnd();
    }
}

}  // namespace

irg::Program withOverlay(irg::Program program, const irg::Size& size,
                         const std::function<Overlay()>& overlay) {
    program.display = [overlay, &size] { drawShapes(overlay(), size); };
    program.hasDrawing = [overlay] { return overlay().hasShapes(); };
    program.annotations = [overlay] { return overlay().text; };
    return program;
}

}  // namespace lab11
