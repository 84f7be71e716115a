#include "view.hpp"

#include <algorithm>

namespace lab11::mandelbrot {

Complex pointAt(const View& view, irg::Pixel pixel, irg::Size size) {
    const double x = pixel.x;
    const double y = size.height - 1 - pixel.y;  // GLUT counts from the top, and v grows upward
    const double u = x / std::max(size.width - 1, 1) * (view.uMax - view.uMin) + view.uMin;
    const double v = y / std::max(size.height - 1, 1) * (view.vMax - view.vMin) + view.vMin;
    return {u, v};
}

}  // namespace lab11::mandelbrot
