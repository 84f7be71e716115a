#include "large_bodies.hpp"

#include "../display.hpp"
#include "app/drawing.hpp"
#include "drawing/wireframe.hpp"
#include "orbit/own_pipeline.hpp"

namespace lab06 {

void displayWith(std::optional<irg::Engine> engine, const Model& model) {
    const bool isOurs = model.variant == Variant::Own || model.variant == Variant::Ortho;
    const bool isFast = engine ? *engine == irg::Engine::Fast : model.body.faces.size() > 2000;
    if (isOurs && isFast) {
        irg::clearTo(model.background);
        irg::setColor(irg::colors::red);
        irg::drawProjectedEdges(model.body, irg::transformVertices(model.body, model.matrix()));
    } else {
        display(model);
    }
}

}  // namespace lab06
