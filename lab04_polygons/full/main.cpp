// Lab 4: polygons. Drawing and filling one, keeping it convex, and testing points against it.

#include <fmt/format.h>

#include <iostream>

#include "../demos/demos.hpp"
#include "../display.hpp"
#include "../model.hpp"
#include "../scanline_fill.hpp"
#include "app/program.hpp"

namespace lab04 {
namespace {

std::string modesOf(const Model& model) {
    return fmt::format("{}, filling {}, convexity {}{}",
                       model.state == State::Defining ? "state 1: define" : "state 2: test points",
                       model.filling ? "on" : "off", model.convexity ? "on" : "off",
                       isConvex(model.shownPolygon()) ? "" : ", concave");
}

/// The last row of the table. It warns when the fill or the point test meets a concave polygon.
irg::Binding warningOfConcavity(const Model& model) {
    return {.handle = [&model, wasFilled = false, wasTested = false](const irg::Event&) mutable {
        const bool isFilled = model.filling && !isConvex(model.polygon);
        const bool isTested = model.state == State::Testing && !isConvex(model.polygon);
        if ((isFilled && !wasFilled) || (isTested && !wasTested)) {
            model.console << "The polygon is concave: the fill and the point test are right only "
                             "for a convex one.\n";
        }
        wasFilled = isFilled;
        wasTested = isTested;
        return false;
    }};
}

/// Why the window is blank, if the fill of a concave polygon has left it so.
irg::Annotations annotationsOf(const Model& model) {
    const Polygon shown = model.shownPolygon();
    if (!model.filling || isConvex(shown) || !fillConvex(shown).empty()) {
        return {};
    }
    return {.notes = {{fmt::format(
                "The polygon is concave{},\nand the convex fill finds nothing to fill.",
                isConvex(model.polygon) ? " with the pointer as its next vertex" : "")}}};
}

}  // namespace
}  // namespace lab04

int main(int argc, char** argv) {
    using namespace irg;
    lab04::Model model{.console = std::cout};

    const std::vector<Binding> bindings{
        onClick("state 1: add a vertex; state 2: test the point",
                [&](Pixel at) { model.click(at); }),
        onMove("state 1: preview the next vertex", [&](Pixel at) { model.pointer = at; }),
        onPress("p", "state 1: fill the polygon, or outline it", [&] { model.toggleFilling(); }),
        onPress("k", "state 1: accept only vertices that keep it convex",
                [&] { model.toggleConvexity(); }),
        onPress("n", "go to state 2, or start anew in state 1", [&] { model.nextState(); }),
        lab04::warningOfConcavity(model),
    };

    const Program program{
        .name = "lab04_polygons",
        .summary = "Lab 4: define a polygon, fill it, and test points against it.",
        .example = "--do 'click 150 380; click 320 80; click 500 300; key p; key n; click 320 240'",
        .bindings = bindings,
        .resize = [&](Size size) { model.size = size; },
        .modes = [&] { return lab04::modesOf(model); },
        .display = [&] { lab04::display(model); },
        .annotations = [&] { return lab04::annotationsOf(model); },
    };
    return run(lab04::withDemos(program, model), argc, argv);
}
