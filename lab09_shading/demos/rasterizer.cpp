#include "rasterizer.hpp"

#include <glm/common.hpp>
#include <glm/vec2.hpp>

#include <array>
#include <limits>

#include "orbit/own_pipeline.hpp"

namespace lab09 {
namespace {

using Triangle = std::array<glm::dvec2, 3>;

double cross(glm::dvec2 u, glm::dvec2 v) {
    return u.x * v.y - u.y * v.x;
}

/// For each vertex, twice the area that the point makes with the opposite side. With y downward,
/// none is negative inside a front face.
glm::dvec3 areasAround(glm::dvec2 point, const Triangle& triangle) {
    const glm::dvec2 a = triangle[0] - point;
    const glm::dvec2 b = triangle[1] - point;
    const glm::dvec2 c = triangle[2] - point;
    return {cross(c, b), cross(a, c), cross(b, a)};
}

/// A normalised body is always well in front of the eye, so nothing needs clipping.
void rasterizeFace(const irg::Face3D& face, const std::vector<glm::dvec4>& transformed,
                   glm::dvec2 size, const std::function<void(const Fragment&)>& emit) {
    Triangle triangle{};
    glm::dvec3 depths(0);
    for (int i = 0; i < 3; ++i) {
        const glm::dvec4& vertex = transformed[face.indexes[i]];
        triangle[i] = (glm::dvec2(vertex.x, -vertex.y) / vertex.w + 1.0) * size / 2.0 - 0.5;
        depths[i] = vertex.w;
    }
    const auto [a, b, c] = triangle;
    const glm::ivec2 least = glm::max(glm::ceil(glm::min(a, glm::min(b, c))), 0.0);
    const glm::ivec2 most = glm::min(glm::floor(glm::max(a, glm::max(b, c))), size - 1.0);
    for (int y = least.y; y <= most.y; ++y) {
        for (int x = least.x; x <= most.x; ++x) {
            const glm::dvec3 areas = areasAround({x, y}, triangle);
            // What is linear in the scene is linear on the screen once divided by the depth.
            const glm::dvec3 shares = areas / depths;
            const double sum = shares[0] + shares[1] + shares[2];
            if (areas[0] >= 0 && areas[1] >= 0 && areas[2] >= 0 && sum > 0) {
                emit({{x, y}, face, shares / sum, glm::dot(shares / sum, depths)});
            }
        }
    }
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
            rasterizeFace(face, transformed, {picture.width, picture.height}, testDepth);
        }
    }
}

}  // namespace lab09
