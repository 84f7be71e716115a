#include "display.hpp"

#include <cstddef>
#include <vector>

#include "color_scheme.hpp"
#include "engines.hpp"
#include "smooth_palette.hpp"

namespace lab11::mandelbrot {
namespace {

irg::Color colorOf(Escape escape, Complex point, const Formula& formula, Coloring coloring) {
    if (coloring == Coloring::BlackAndWhite) {
        return colorScheme1(escape.n);
    }
    return coloring == Coloring::Color ? colorScheme2(escape.n, formula.maxLimit)
                                       : smoothColor(escape, formula.c(point), formula.power);
}

}  // namespace

/// The manual's main loop, a row at a time: from pixel to point, to n, to colour.
void display(const Scene& scene, irg::Canvas& canvas) {
    const Plan plan = planFor(scene, [&] { return canvas.isCancelled(); });
    const Formula formula = scene.formula();
    const irg::Size size = scene.size;

    constexpr int rowsPerBand = 4;
    canvas.paintBands(rowsPerBand, [&](int firstRow, irg::Image& band) {
        std::vector<Complex> points(size.width);
        std::vector<Escape> escapes(size.width);
        for (int y = 0; y < band.size().height; ++y) {
            for (int x = 0; x < size.width; ++x) {
                points[x] = plan.region.pointAt({x, firstRow + y}, size);
            }
            plan.test(points, escapes);
            for (int x = 0; x < size.width; ++x) {
                band[{x, y}] =
                    colorOf(escapes[x], plan.origin + points[x], formula, scene.coloring);
            }
        }
    });
}

}  // namespace lab11::mandelbrot
