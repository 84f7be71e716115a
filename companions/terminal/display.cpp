#include "display.hpp"

#include <algorithm>

#include "linalg/to_glm.hpp"
#include "orbit/own_pipeline.hpp"
#include "text/encoding.hpp"

#include "cell_width.hpp"
#include "dots.hpp"

namespace terminal {
namespace {

/// The eye and the light go into the body's coordinates, so that its normals serve as they are.
struct View {
    std::vector<glm::dvec4> vertices;  ///< projected, but not yet divided by w
    glm::dvec3 eye;
    glm::dvec3 toLight;

    [[nodiscard]] bool seesFrontOf(const irg::Face3D& face) const {
        return face.plane.valueAt(eye) > 0;
    }
    [[nodiscard]] Triangle cornersOf(const irg::Face3D& face) const {
        return {vertices[face.indexes[0]], vertices[face.indexes[1]], vertices[face.indexes[2]]};
    }
    [[nodiscard]] double lightOn(const irg::Face3D& face, const glm::dvec3& normal,
                                 double ambient) const {
        const double diffuse =
            std::max(glm::dot(seesFrontOf(face) ? normal : -normal, toLight), 0.0);
        return ambient + (1 - ambient) * diffuse;
    }
};

View viewOf(const Model& model, const Grid& grid) {
    const glm::dmat4 toBody = irg::toGlm(model.modelView().nInvert());
    return {irg::transformVertices(model.body, model.modelView().nMultiply(projectionFor(grid))),
            glm::dvec4(0, 0, 0, 1) * toBody, glm::normalize(glm::dvec4(-1, 1.5, 1.5, 0)) * toBody};
}

void drawBody(const Model& model, const View& view, Rasterizer& dots) {
    for (std::size_t i = 0; i < model.body.faces.size(); ++i) {
        const irg::Face3D& face = model.body.faces[i];
        if (model.culls && !view.seesFrontOf(face)) {
            continue;
        }
        const auto [a, b, c] = view.cornersOf(face);
        if (model.isShaded || model.isTextured) {
            dots.fillTriangle({a, b, c},
                              view.lightOn(face, irg::unitOrZero(face.plane.normal), 0.08), i);
        } else {
            dots.drawLine({a, b});
            dots.drawLine({b, c});
            dots.drawLine({c, a});
        }
    }
}

/// After the depth buffer has settled which face each dot shows.
void paintSkin(const Model& model, const View& view, bool hasColors, Rasterizer& dots) {
    for (int i = 0; i < dots.size().width * dots.size().height; ++i) {
        const irg::Pixel pixel{i % dots.size().width, i / dots.size().width};
        if (dots.at(pixel)) {
            const std::size_t index = dots.faceAt(pixel);
            const irg::Face3D& face = model.body.faces[index];
            const glm::dvec3 weights = dots.weightsAt(pixel, view.cornersOf(face));
            const double light = view.lightOn(face, model.skin.normalAt(index, weights), 0.35);
            const glm::dvec3 color = light * model.skin.colorAt(index, weights);
            dots.paint(pixel, hasColors ? 1 : glm::dot(color, {0.3, 0.59, 0.11}), color);
        }
    }
}

/// A character that is two cells wide leaves room for half as many dots.
std::vector<std::string> wideWireframe(const Model& model, const Grid& grid) {
    if (grid.cells.width < 2) {
        std::vector<std::string> blank(grid.cells.height, " ");
        return blank;
    }
    const Grid halved{{grid.cells.width / 2, grid.cells.height}, 2 * grid.cellShape};
    Rasterizer dots(halved.cells);
    drawBody(model, viewOf(model, halved), dots);
    std::vector<std::string> rows = asCharacters(dots, {model.ink}, "  ");
    for (std::string& row : rows) {
        row += grid.cells.width % 2 == 1 ? " " : "";
    }
    return rows;
}

}  // namespace

std::vector<std::string> display(const Model& model, const Grid& grid) {
    const bool isFilled = model.isShaded || model.isTextured;
    if (!isFilled && !model.usesBraille && cellsOf(irg::firstCharacter(model.ink).code) == 2) {
        return wideWireframe(model, grid);
    }
    const bool hasColors = model.isTextured && grid.palette != Palette::None;
    const irg::Size cell = model.usesBraille ? brailleCell : irg::Size{1, hasColors ? 2 : 1};
    Rasterizer dots({grid.cells.width * cell.width, grid.cells.height * cell.height});
    const View view = viewOf(model, grid);
    drawBody(model, view, dots);
    if (model.isTextured) {
        paintSkin(model, view, hasColors, dots);
    }
    if (hasColors) {
        return (model.usesBraille ? asColoredBraille : asHalfBlocks)(dots, grid.palette);
    }
    if (model.usesBraille) {
        return asBraille(dots);
    }
    const std::vector<std::string> shades{".", ":", "-", "=", "+", "*", "#", "%", "@"};
    return asCharacters(dots, isFilled ? shades : std::vector{model.ink});
}

}  // namespace terminal
