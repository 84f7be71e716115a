#include "paint.hpp"

#include <algorithm>
#include <array>
#include <span>

#include "../color_scheme.hpp"
#include "../demos/late_escapes.hpp"
#include "../display.hpp"

#include "engines.hpp"
#include "smooth_palette.hpp"

namespace lab11::mandelbrot {
namespace {

/// The manual's main loop, a batch at a time: from pixel to point, to n, to colour.
template <class ColorScheme>
void paintBatches(const Scene& scene, irg::Canvas& canvas, ColorScheme colorOf) {
    const Plan plan = planFor(scene, [&] { return canvas.isCancelled(); });
    const irg::Size size = scene.model.size;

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

void paint(const Scene& scene, irg::Canvas& canvas) {
    if (isDrawnByLesson(scene)) {
        return display(scene.forTheLesson(), canvas);
    }
    const Formula formula = scene.formula();
    switch (scene.coloring) {
    case Coloring::BlackAndWhite:
        return paintBatches(scene, canvas,
                            [](Escape escape, Complex) { return colorScheme1(escape.n); });
    case Coloring::Color:
        return paintBatches(scene, canvas, [&](Escape escape, Complex) {
            return colorScheme2(escape.n, scene.model.maxLimit);
        });
    case Coloring::Smooth:
        return paintBatches(scene, canvas, [&](Escape escape, Complex point) {
            return smoothColor(escape, formula.c(point), scene.model.power);
        });
    case Coloring::LateEscapes:
        return paintBatches(withMorePatience(scene), canvas, [&](Escape escape, Complex) {
            return lateEscapeColor(escape.n, scene.model.maxLimit);
        });
    }
}

}  // namespace lab11::mandelbrot
