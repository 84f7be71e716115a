// The Mandelbrot fractal (section 11.2.1).

#include <iostream>
#include <vector>

#include "../mandelbrot/demos/demos.hpp"
#include "../mandelbrot/extras/engines.hpp"
#include "../mandelbrot/extras/explorer.hpp"
#include "../mandelbrot/extras/paint.hpp"
#include "../mandelbrot/extras/scene_options.hpp"
#include "sketch/demo.hpp"

#include "subcommands.hpp"

namespace lab11::mandelbrot {
namespace {

using namespace irg;

void reportTheEnd(const Explorer& explorer, const Scene& scene) {
    if (explorer.isAtTheEnd()) {
        std::cout << "This is the end of the zoom: the view's width is down to "
                  << scene.narrowestWidth()
                  << (IRG_HAS_MPFR ? ".\n" : ". A build with MPFR goes deeper.\n");
    }
}

}  // namespace

int run(const Arguments& arguments) {
    Scene scene;
    Model& model = scene.model;
    Explorer explorer(scene);
    Demos demos;
    Painter painter;

    const Drag pan{.begin = [&](Pixel at) { explorer.grab(at); },
                   .move = [&](Pixel at) { explorer.drag(at); }};
    const std::vector<Binding> bindings{
        onPress("1", "the quadratic function, z^2 + c", [&] { model.power = Power::Quadratic; }),
        onPress("2", "the cubic function, z^3 + c", [&] { model.power = Power::Cubic; }),
        onPress("b", "black and white", [&] { scene.coloring = Coloring::BlackAndWhite; }),
        onPress("c", "the manual's colours", [&] { scene.coloring = Coloring::Color; }),
        onClickInPlace("zoom in 16 times around the point",
                       [&](Pixel at) {
                           explorer.zoomIn(at);
                           reportTheEnd(explorer, scene);
                       }),
        onPress("x", "back to the view before", [&] { explorer.goBack(); }),
        onPress("esc", "back to the first view", [&] { explorer.reset(); }),
        engineKey(scene.engine),
        onPress("s", "smooth colours", [&] { scene.coloring = Coloring::Smooth; }),
        onWheel("zoom in or out at the pointer",
                [&](Pixel at, int direction) {
                    explorer.turnWheel(at, direction);
                    if (direction > 0) {
                        reportTheEnd(explorer, scene);
                    }
                }),
        onDragAway("pan", pan),
        onKey("+", "double the limit", [&] { explorer.doubleLimit(); }),
        onKey("=", "double the limit", [&] { explorer.doubleLimit(); }),
        onKey("-", "halve the limit", [&] { explorer.halveLimit(); }),
        onMove("choose a point", [&](Pixel at) { explorer.movePointer(at); }),
        onPress("j", "the Julia set of the point, or back", [&] { explorer.toggleJulia(); }),
        onPress("p", "print the view as options",
                [&] { std::cout << asOptions(scene) << std::endl; }),
        onPress("o", "show the orbit of the point", [&] { demos.showsOrbit = !demos.showsOrbit; }),
        onPress("a", "show the axes and the coordinates",
                [&] { demos.showsAxes = !demos.showsAxes; }),
        onPress("l", "show the manual's colour for each n",
                [&] {
                    demos.showsLegend = !demos.showsLegend || scene.coloring != Coloring::Color;
                    scene.coloring = Coloring::Color;
                }),
        onPress("m", "mark in red what diverges within 16 times the limit",
                [&] { scene.coloring = Coloring::LateEscapes; }),
    };

    const Program program{
        .name = "lab11_fractals mandelbrot",
        .summary = "Lab 11: the Mandelbrot fractal, to zoom into.",
        .example = "--view -0.7636 -0.7236 0.1168 0.1468 --limit 1024 --palette smooth",
        .options = withEngineOptions(sceneOptions(scene), scene.engine, painter),
        .start = [&] { requireReachable(scene); },
        .bindings = bindings,
        .resize = [&](Size size) { model.size = size; },
        .modes =
            [&] { return explorer.modes() + engineMode(scene.engine, isDrawnByLesson(scene)); },
        .painter = &painter,
        .isBeyondTheLesson =
            [&] { return scene.engine == Engine::Reference && !isDrawnByLesson(scene); },
        .repaint = repaintOnChange(
            painter, model.size, [&]() -> const Scene& { return scene; }, paint),
    };
    const auto sketch = [&] { return demos.sketch(scene, explorer.pointer()); };
    return runWithArguments(withSketch(program, model.size, sketch), arguments);
}

}  // namespace lab11::mandelbrot
