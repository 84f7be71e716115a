#include "display.hpp"

#include <array>

#include "demos/late_escapes.hpp"

#include "color_scheme.hpp"
#include "engines.hpp"
#include "smooth_palette.hpp"

namespace lab11::mandelbrot {
namespace {

/// The manual's main loop, a batch at a time: from pixel to point, to n, to colour.
template <class ColorScheme>
void paint(const Scene& scene, irg::Canvas& canvas, ColorScheme colorOf) {
    const Plan plan = planFor(scene, [&] { return canvas.isCancelled(); });
    const irg::Size size = scene.size;

    constexpr int rowsPerBand = 4;
    canvas.paintBands(rowsPerBand, [&](int firstRow, irg::Image& band) {
        std::array<Complex, pointsPerBatch> points;
        std::array<Escape, pointsPerBatch> escapes;
        for (int y = 0; y < band.size().height; ++y) {
            for (int left = 0; left < size.width; left += pointsPerBatch) {
                const int count = std::min(pointsPerBatch, size.width - left);
                for (int i = 0; i < count; ++i) {
                    points[i] = plan.region.pointAt({left + i, firstRow + y}, size);
                }
                plan.test(std::span(points).first(count), std::span(escapes).first(count));
                for (int i = 0; i < count; ++i) {
                    band[{left + i, y}] = colorOf(escapes[i], plan.origin + points[i]);
                }
            }
        }
    });
}

}  // namespace

void display(const Scene& scene, irg::Canvas& canvas) {
    const Formula formula = scene.formula();
    switch (scene.coloring) {
    case Coloring::BlackAndWhite:
        return paint(scene, canvas, [](Escape escape, Complex) { return colorScheme1(escape.n); });
    case Coloring::Color:
        return paint(scene, canvas, [&](Escape escape, Complex) {
            return colorScheme2(escape.n, scene.maxLimit);
        });
    case Coloring::Smooth:
        return paint(scene, canvas, [&](Escape escape, Complex point) {
            return smoothColor(escape, formula.c(point), scene.power);
        });
    case Coloring::LateEscapes:
        return paint(withMorePatience(scene), canvas, [&](Escape escape, Complex) {
            return lateEscapeColor(escape.n, scene.maxLimit);
        });
    }
}

}  // namespace lab11::mandelbrot
