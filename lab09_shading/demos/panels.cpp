#include "panels.hpp"

#include "../display.hpp"
#include "app/drawing.hpp"
#include "orbit/close_up.hpp"

#include "phong_shading.hpp"

namespace lab09 {
namespace {

void keepTerms(Model& model, double ambient, double diffuse, double specular) {
    addHighlight(model);
    model.light.ambient *= ambient;
    model.light.diffuse *= diffuse;
    model.light.specular *= specular;
}

/// Lit by OpenGL, with each vertex normal n replaced by scale·n + offset.
void changeNormals(Model& model, double scale, const glm::dvec3& offset = glm::dvec3(0)) {
    model.pipeline = irg::Pipeline::Gl;
    model.shading = Shading::Gouraud;
    for (irg::Vertex3D& vertex : model.body.vertexes) {
        vertex.normal = scale * vertex.normal + offset;
    }
}

void normalizeLongNormals(Model& model) {
    changeNormals(model, 2);
    glEnable(GL_NORMALIZE);
}

}  // namespace

void displayWithSameHighlight(Model& model) {
    const Material material = model.material;
    if (model.pipeline == irg::Pipeline::Gl && model.light.specular != Light().specular) {
        model.material.shininess *= 4;
    }
    display(model);
    model.material = material;
}

const Panels& lightingTerms() {
    static constexpr Panels panels{{
        {"ambient", [](Model& copy) { keepTerms(copy, 1, 0, 0); }},
        {"diffuse", [](Model& copy) { keepTerms(copy, 0, 1, 0); }},
        {"specular", [](Model& copy) { keepTerms(copy, 0, 0, 1); }},
        {"their sum", [](Model& copy) { keepTerms(copy, 1, 1, 1); }},
    }};
    return panels;
}

const Panels& faultyNormals() {
    static constexpr Panels panels{{
        {"length 1", [](Model& copy) { changeNormals(copy, 1); }},
        {"none: (0, 0, 1)",
         [](Model& copy) {
             changeNormals(copy, 0, {0, 0, 1});
         }},
        {"length 2", [](Model& copy) { changeNormals(copy, 2); }},
        {"length 2,\nGL_NORMALIZE", normalizeLongNormals},
    }};
    return panels;
}

void drawPanels(const Panels& panels, const Model& model, irg::Size picture) {
    irg::clearTo(model.background);
    const glm::ivec2 half(picture.width / 2, picture.height / 2);
    for (int i = 0; i < 4; ++i) {
        const irg::CleanState clean(picture);
        const glm::ivec2 corner = half * glm::ivec2(i % 2, 1 - i / 2);
        glEnable(GL_SCISSOR_TEST);
        glScissor(corner.x, corner.y, half.x, half.y);
        irg::useCloseUp(model.body, corner, {half.x, half.y});
        Model copy = model;
        panels.at(i).prepare(copy);
        displayWithSameHighlight(copy);
    }
}

irg::Sketch captionsOf(const Panels& panels) {
    using irg::Corner;
    constexpr std::array corners{Corner::TopLeft, Corner::TopRight, Corner::BottomLeft,
                                 Corner::BottomRight};
    irg::Sketch sketch;
    for (std::size_t i = 0; i < panels.size(); ++i) {
        sketch.note(std::string(panels[i].caption), corners[i]);
    }
    return sketch;
}

}  // namespace lab09
