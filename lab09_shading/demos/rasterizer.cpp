#include "rasterizer.hpp"

#include <array>
#include <limits>

#include "orbit/own_pipeline.hpp"
#include "raster/triangle.hpp"

namespace lab09 {
namespace {

/// A normalised body is always well in front of the eye, so nothing needs clipping.
void rasterizeFace(const irg::Face3D& face, const std::vector<glm::dvec4>& transformed,
                   irg::Size picture, const std::function<void(const Fragment&)>& emit) {
    const glm::dvec2 size(picture.width, picture.height);
    std::array<glm::dvec2, 3> corners{};
    glm::dvec3 depths(0);
    for (int i = 0; i < 3; ++i) {
        const glm::dvec4& vertex = transformed[face.indexes[i]];
        corners[i] = (glm::dvec2(vertex.x, -vertex.y) / vertex.w + 1.0) * size / 2.0;
        depths[i] = vertex.w;
    }
    irg::forPixelsAround(corners, 0, picture, [&](int x, int y, const glm::dvec3& onScreen) {
        if (irg::isInTriangle(onScreen)) {
            // What is linear in the scene is linear on the screen once divided by the depth.
            const glm::dvec3 shares = onScreen / depths;
            const glm::dvec3 inScene = shares / (shares[0] + shares[1] + shares[2]);
            emit({{x, y}, face, inScene, glm::dot(inScene, depths)});
        }
    });
}

}  // namespace

void rasterize(const Model& model, irg::Size picture,
               const std::function<void(const Fragment&)>& shade) {
    const auto width = static_cast<std::size_t>(picture.width);
    std::vector<double> zBuffer(width * picture.height, std::numeric_limits<double>::infinity());
    const std::function<void(const Fragment&)> testDepth = [&](const Fragment& fragment) {
        double& nearest = zBuffer[fragment.pixel.y * width + fragment.pixel.x];
        if (!model.usesZBuffer || fragment.depth < nearest) {
            nearest = fragment.depth;
            shade(fragment);
        }
    };
    const auto transformed =
        irg::transformVertices(model.body, irg::viewProjectionMatrix(model.camera));
    for (const irg::Face3D& face : model.body.faces) {
        if (face.visible) {
            rasterizeFace(face, transformed, picture, testDepth);
        }
    }
}

}  // namespace lab09
