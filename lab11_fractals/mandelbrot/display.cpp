#include "display.hpp"

#include "color_scheme.hpp"
#include "divergence.hpp"

namespace lab11::mandelbrot {

void display(const Model& model, irg::Canvas& canvas) {
    const int maxLimit = model.maxLimit;
    irg::Image row({model.size.width, 1});
    for (int y = 0; y < model.size.height; ++y) {
        for (int x = 0; x < model.size.width && !canvas.isCancelled(); ++x) {
            const Complex c = pointAt(model.view, {x, y}, model.size);
            const int n = model.power == Power::Quadratic ? divergenceTest(c, maxLimit)
                                                          : divergenceTest2(c, maxLimit);
            const irg::Color color = model.isColored ? colorScheme2(n, maxLimit) : colorScheme1(n);
            row[{x, 0}] = color;  // in place of glVertex2i(x, y)
        }
        canvas.show(y, row);
    }
}

}  // namespace lab11::mandelbrot
