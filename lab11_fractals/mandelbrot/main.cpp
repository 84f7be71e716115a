// The Mandelbrot fractal (section 11.2.1).

#include <iostream>

#include "../subcommands.hpp"
#include "demos/demos.hpp"
#include "sketch/demo.hpp"

#include "display.hpp"
#include "explorer.hpp"
#include "model.hpp"
#include "scene_options.hpp"

namespace lab11::mandelbrot {
namespace {

using namespace irg;

void reportTheEnd(const Model& model) {
    if (model.isAtTheEnd()) {
        std::cout << "This is the end of the zoom: the view's width is down to "
                  << model.scene.narrowestWidth()
                  << (IRG_HAS_MPFR ? ".\n" : ". A build with MPFR goes deeper.\n");
    }
}

}  // namespace

int run(const Arguments& arguments) {
    Model model;
    Scene& scene = model.scene;
    Explorer explorer(model);
    Demos demos;
    Painter painter;

    const Drag pan{.begin = [&](Pixel at) { explorer.grab(at); },
                   .move = [&](Pixel at) { explorer.drag(at); }};
    const std::vector<Binding> bindings{
        onKey("1", "the quadratic function, z^2 + c", [&] { scene.power = Power::Quadratic; }),
        onKey("2", "the cubic function, z^3 + c", [&] { scene.power = Power::Cubic; }),
        onKey("b", "black and white", [&] { scene.coloring = Coloring::BlackAndWhite; }),
        onKey("c", "the manual's colours", [&] { scene.coloring = Coloring::Color; }),
        onClickInPlace("zoom in 16 times around the point",
                       [&](Pixel at) {
                           model.zoomIn(at);
                           reportTheEnd(model);
                       }),
        onKey("x", "back to the view before", [&] { model.goBack(); }),
        onKey("esc", "back to the first view", [&] { model.reset(); }),
        onKey("s", "smooth colours", [&] { scene.coloring = Coloring::Smooth; }),
        onWheel("zoom in or out at the pointer",
                [&](Pixel at, int direction) {
                    explorer.turnWheel(at, direction);
                    if (direction > 0) {
                        reportTheEnd(model);
                    }
                }),
        onDragAway("pan", pan),
        onKey("+", "double the limit", [&] { model.doubleLimit(); }),
        onKey("=", "double the limit", [&] { model.doubleLimit(); }),
        onKey("-", "halve the limit", [&] { model.halveLimit(); }),
        onMove("choose a point", [&](Pixel at) { explorer.movePointer(at); }),
        onKey("j", "the Julia set of the point, or back", [&] { explorer.toggleJulia(); }),
        onKey("p", "print the view as options",
              [&] { std::cout << asOptions(scene) << std::endl; }),
        onKey("o", "show the orbit of the point", [&] { demos.showsOrbit = !demos.showsOrbit; }),
        onKey("a", "show the axes and the coordinates",
              [&] { demos.showsAxes = !demos.showsAxes; }),
        onKey("l", "show the manual's colour for each n",
              [&] {
                  demos.showsLegend = !demos.showsLegend || scene.coloring != Coloring::Color;
                  scene.coloring = Coloring::Color;
              }),
        onKey("m", "mark in red what diverges within 16 times the limit",
              [&] { scene.coloring = Coloring::LateEscapes; }),
        repaintOnChange(painter, scene, display),
    };

    const Program program{
        .name = "lab11_fractals mandelbrot",
        .summary = "Lab 11: the Mandelbrot fractal, to zoom into.",
        .example = "--view -0.7636 -0.7236 0.1168 0.1468 --limit 1024 --palette smooth",
        .options = withEngineOptions(sceneOptions(scene), scene.engine, painter),
        .start = [&] { requireReachable(scene); },
        .bindings = bindings,
        .resize = [&](Size size) { scene.size = size; },
        .modes = [&] { return model.modes(); },
        .painter = &painter,
    };
    const auto sketch = [&] { return demos.sketch(scene, explorer.pointer()); };
    return runWithArguments(withSketch(program, scene.size, sketch), arguments);
}

}  // namespace lab11::mandelbrot
