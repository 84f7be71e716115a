#include "model.hpp"

namespace lab11::mandelbrot {

void Model::zoomIn(irg::Pixel pixel) {
    const Complex center = pointAt(view, pixel, size);
    const double width = (view.uMax - view.uMin) / 16;
    const double height = (view.vMax - view.vMin) / 16;
    stack.push_back(view);
    view.uMin = center.re - width / 2;
    view.uMax = center.re + width / 2;
    view.vMin = center.im - height / 2;
    view.vMax = center.im + height / 2;
}

void Model::goBack() {
    if (!stack.empty()) {
        view = stack.back();
        stack.pop_back();
    }
}

void Model::reset() {
    if (!stack.empty()) {
        view = stack.front();
        stack.clear();
    }
}

}  // namespace lab11::mandelbrot
