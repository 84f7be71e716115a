// Lab 8: Bézier curves. One approximates a control polygon, and one passes through its vertices.

#include <fmt/format.h>

#include <iostream>

#include "../demos/demos.hpp"
#include "../display.hpp"
#include "../model.hpp"
#include "app/program.hpp"

namespace lab08 {
namespace {

std::string modesOf(const Model& model) {
    if (model.points.size() == mostPoints) {
        return fmt::format("{} points, which is the limit", mostPoints);
    }
    return fmt::format("{} point{}", model.points.size(), model.points.size() == 1 ? "" : "s");
}

irg::Annotations annotationsOf(const Model& model) {
    if (model.isTrusted) {
        return {};
    }
    return {.notes = {{std::string(distrust), irg::Corner::BottomLeft}}};
}

}  // namespace
}  // namespace lab08

int main(int argc, char** argv) {
    using namespace irg;
    lab08::Model model{.console = std::cout};

    const Drag movePoint{
        .begin = [&](Pixel at) { model.grabNearest(at); },
        .move = [&](Pixel at) { model.dragTo(at); },
        .end = [&](Pixel) { model.grabbed.reset(); },
    };
    const std::vector<Binding> bindings{
        onClick("add a point", [&](Pixel at) { model.addPoint(at); }),
        onDrag(Button::Right, "move the nearest point", movePoint),
        onPress("esc", "clear all points", [&] { model.clear(); }),
    };

    const Program program{
        .name = "lab08_bezier",
        .summary = "Lab 8: the approximating and the interpolating Bézier curve of a polygon.",
        .example = "--do 'click 80 400; click 200 120; click 420 100; click 560 380'",
        .bindings = bindings,
        .resize = [&](Size size) { model.size = size; },
        .modes = [&] { return lab08::modesOf(model); },
        .display = [&] { lab08::display(model); },
        .annotations = [&] { return lab08::annotationsOf(model); },
    };
    return run(lab08::withDemos(program, model), argc, argv);
}
