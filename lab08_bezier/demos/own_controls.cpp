#include "own_controls.hpp"

namespace lab08 {

irg::Sketch sketchOwnControls(const Model& model) {
    irg::Sketch sketch = sketchCurve(model.points);
    if (model.interpolating.empty()) {
        if (!model.isTrusted) {
            sketch.note(std::string(distrust), irg::Corner::BottomLeft);
        }
        return sketch;
    }
    addCurve(sketch, model.interpolating, irg::ink::black);
    sketch.line(model.interpolating, irg::dashed(irg::ink::black));
    for (std::size_t i = 1; i + 1 < model.interpolating.size(); ++i) {
        sketch.dot(model.interpolating[i], irg::ink::black);
        sketch.label(model.interpolating[i] + glm::dvec2(14, -10), "q" + std::to_string(i));
    }
    sketch.note("blue approximates r; black approximates q, and so passes through r",
                irg::Corner::BottomLeft);
    return sketch;
}

}  // namespace lab08
