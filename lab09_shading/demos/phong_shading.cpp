#include "phong_shading.hpp"

#include "linalg/to_glm.hpp"

#include "rasterizer.hpp"

namespace lab09 {

irg::Image shadePerPixel(const Model& model, irg::Size picture) {
    const glm::dvec3 eye = irg::toGlm<3>(model.camera.eye());
    irg::Image image(picture, model.background);
    rasterize(model, picture, [&](const Fragment& fragment) {
        glm::dvec3 position(0);
        glm::dvec3 normal(0);
        for (int i = 0; i < 3; ++i) {
            const irg::Vertex3D& vertex = model.body.vertexes[fragment.face.indexes[i]];
            position += fragment.weights[i] * vertex.position;
            normal += fragment.weights[i] * vertex.normal;
        }
        const glm::dvec3 intensity =
            illuminate({position, irg::unitOrZero(normal)}, eye, model.light, model.material);
        image[fragment.pixel] = irg::fromIntensities(intensity.r, intensity.g, intensity.b);
    });
    return image;
}

void addHighlight(Model& model) {
    model.light.specular = glm::dvec3(1);
    model.material.diffuse = {0.75, 0.35, 0};
    model.material.specular = glm::dvec3(0.8);
    model.material.shininess = 32;
}

void toggleHighlight(Model& model) {
    if (model.light.specular == Light().specular) {
        addHighlight(model);
        model.console << "highlight on\n";
    } else {
        model.light = {};
        model.material = {};
        model.console << "highlight off\n";
    }
}

}  // namespace lab09
