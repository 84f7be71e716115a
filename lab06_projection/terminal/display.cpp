#include "display.hpp"

#include <algorithm>

#include "linalg/to_glm.hpp"
#include "orbit/own_pipeline.hpp"

#include "dots.hpp"

namespace terminal {
namespace {

void drawBody(const Model& model, const Grid& grid, Rasterizer& dots) {
    const auto transformed =
        irg::transformVertices(model.body, model.modelView().nMultiply(projectionFor(grid)));
    // The eye and the light go into the body's coordinates, so that its planes serve as they are.
    const glm::dmat4 toBody = irg::toGlm(model.modelView().nInvert());
    const glm::dvec3 eye = glm::dvec4(0, 0, 0, 1) * toBody;
    const glm::dvec3 toLight = glm::normalize(glm::dvec4(-1, 1.5, 1.5, 0)) * toBody;

    for (const irg::Face3D& face : model.body.faces) {
        const bool isFront = face.plane.valueAt(eye) > 0;
        if (model.culls && !isFront) {
            continue;
        }
        const auto [i, j, k] = face.indexes;
        if (model.isShaded) {
            constexpr double ambient = 0.08;
            const glm::dvec3 normal =
                irg::unitOrZero(isFront ? face.plane.normal : -face.plane.normal);
            const double diffuse = std::max(glm::dot(normal, toLight), 0.0);
            dots.fillTriangle({transformed[i], transformed[j], transformed[k]},
                              ambient + (1 - ambient) * diffuse);
        } else {
            dots.drawLine({transformed[i], transformed[j]});
            dots.drawLine({transformed[j], transformed[k]});
            dots.drawLine({transformed[k], transformed[i]});
        }
    }
}

}  // namespace

std::vector<std::string> display(const Model& model, const Grid& grid) {
    const irg::Size cell = model.usesBraille ? brailleCell : irg::Size{1, 1};
    Rasterizer dots({grid.cells.width * cell.width, grid.cells.height * cell.height});
    drawBody(model, grid, dots);
    if (model.usesBraille) {
        return asBraille(dots);
    }
    const std::vector<std::string> shades{".", ":", "-", "=", "+", "*", "#", "%", "@"};
    return asCharacters(dots, model.isShaded ? shades : std::vector{model.ink});
}

}  // namespace terminal
