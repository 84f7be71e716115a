#include "paint.hpp"

#include <algorithm>
#include <array>
#include <span>
#include <vector>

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
    std::vector<double> columns(size.width);
    for (int x = 0; x < size.width; ++x) {
        columns[x] = plan.region.pointAt({x, 0}, size).re;
    }

    constexpr int rowsPerBand = 4;
    canvas.paintBands(rowsPerBand, [&](int firstRow, irg::Image& band) {
        std::array<Complex, pointsPerBatch> points;
        std::array<Escape, pointsPerBatch> escapes;
        for (int y = 0; y < band.size().height; ++y) {
            const double v = plan.region.pointAt({0, firstRow + y}, size).im;
            const std::span<irg::Color> row = band.row(y);
            for (int left = 0; left < size.width; left += pointsPerBatch) {
                const int count = std::min(pointsPerBatch, size.width - left);
                for (int i = 0; i < count; ++i) {
                    points[i] = {columns[left + i], v};
                }
                plan.test(std::span(points).first(count), std::span(escapes).first(count));
                for (int i = 0; i < count; ++i) {
                    row[left + i] = colorOf(escapes[i], plan.origin + points[i]);
                }
            }
        }
    });
}

/// For a scheme that looks only at n. It is asked once for each of the usual counts.
auto tabulated(auto colorOf) {
    std::array<irg::Color, 2048> table;
    for (int n = -1; n + 1 < std::ssize(table); ++n) {
        table[n + 1] = colorOf(n);
    }
    return [=](Escape escape, Complex) {
        return escape.n + 1 < std::ssize(table) ? table[escape.n + 1] : colorOf(escape.n);
    };
}

}  // namespace

void paint(const Scene& scene, irg::Canvas& canvas) {
    if (isDrawnByLesson(scene)) {
        return display(scene.forTheLesson(), canvas);
    }
    const Formula formula = scene.formula();
    switch (scene.coloring) {
    case Coloring::BlackAndWhite:
        return paintBatches(scene, canvas, tabulated(colorScheme1));
    case Coloring::Color:
        return paintBatches(
            scene, canvas, tabulated([&](int n) { return colorScheme2(n, scene.model.maxLimit); }));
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
