#include "random_colors.hpp"

#include <random>

#include "app/drawing.hpp"
#include "drawing/gl_pipeline.hpp"

namespace lab09 {

void drawRandomColors(const Model& model) {
    irg::clearTo(model.background);
    irg::useGlFrustum(model.camera);
    glEnable(GL_CULL_FACE);
    if (model.usesZBuffer) {
        glEnable(GL_DEPTH_TEST);
    }
    std::mt19937 random;  // the same seed each time, so that a face keeps its colour
    const auto level = [&] { return static_cast<std::uint8_t>(random()); };
    glBegin(GL_TRIANGLES);
    for (const irg::Face3D& face : model.body.faces) {
        irg::setColor({level(), level(), level()});
        for (const glm::dvec3& corner : model.body.cornersOf(face)) {
            irg::sendVertex(corner);
        }
    }
    glEnd();
}

}  // namespace lab09
