// Write the functions marked TASK. You may add functions and files of your own.
// The types are declared in headers/lab09_shading/gl_shading.hpp.
#include "gl_shading.hpp"

#include <array>

#include "drawing/gl_pipeline.hpp"

namespace lab09 {
namespace {

/// The fourth number is a colour's opacity, or a position's homogeneous coordinate.
std::array<float, 4> withOne(const glm::vec3& vector) {
    return {vector.x, vector.y, vector.z, 1};
}

}  // namespace

void setLight(const Light& light) {
    irg::unwritten("gl-light");  // Replace this line with your code.
}

void setMaterial(const Material& material) {
    irg::unwritten("gl-light");  // Replace this line with your code.
}

void drawLitByOpenGl(const Model& model) {
    irg::unwritten("gl-shading");  // Replace this line with your code.
}

}  // namespace lab09
