// Write the functions marked TASK. You may add functions and files of your own.
// The types are declared in headers/lab09_shading/own_shading.hpp.
#include "own_shading.hpp"

#include "drawing/opengl.hpp"
#include "linalg/to_glm.hpp"
#include "orbit/own_pipeline.hpp"

namespace lab09 {
namespace {

void sendColor(const glm::vec3& intensity) {
    glColor3f(intensity.r, intensity.g, intensity.b);
}

/// The manual divides by w and calls glVertex3f. We leave the division to OpenGL: only with w can
/// it interpolate colours along the face itself, as in the other variant, and not along its
/// picture.
void sendTransformed(const glm::vec4& point) {
    glVertex4f(point.x, point.y, point.z, point.w);
}

}  // namespace

void drawFlat(const Model& model, const std::vector<glm::dvec4>& transformed) {
    irg::unwritten("own-shading");  // Replace this line with your code.
}

void drawGouraud(const Model& model, const std::vector<glm::dvec4>& transformed) {
    irg::unwritten("own-shading");  // Replace this line with your code.
}

void drawLitByUs(const Model& model) {
    const auto transformed =
        irg::transformVertices(model.body, irg::viewProjectionMatrix(model.camera));
    if (model.shading == Shading::Flat) {
        drawFlat(model, transformed);
    } else {
        drawGouraud(model, transformed);
    }
}

}  // namespace lab09
