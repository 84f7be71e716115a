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
    const glm::dvec3 eye = irg::toGlm<3>(model.camera.eye());
    for (const irg::Face3D& face : model.body.faces) {
        if (!face.visible) {
            continue;
        }
        const SurfacePoint center{model.body.centerOf(face), irg::unitOrZero(face.plane.normal)};
        glBegin(GL_POLYGON);
        sendColor(illuminate(center, eye, model.light, model.material));
        for (const std::uint32_t index : face.indexes) {
            sendTransformed(transformed[index]);
        }
        glEnd();
    }
}

void drawGouraud(const Model& model, const std::vector<glm::dvec4>& transformed) {
    const glm::dvec3 eye = irg::toGlm<3>(model.camera.eye());
    std::vector<glm::dvec3> intensities;
    intensities.reserve(model.body.vertexes.size());
    for (const irg::Vertex3D& vertex : model.body.vertexes) {
        intensities.push_back(
            illuminate({vertex.position, vertex.normal}, eye, model.light, model.material));
    }
    for (const irg::Face3D& face : model.body.faces) {
        if (!face.visible) {
            continue;
        }
        glBegin(GL_POLYGON);
        for (const std::uint32_t index : face.indexes) {
            sendColor(intensities[index]);
            sendTransformed(transformed[index]);
        }
        glEnd();
    }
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
