#include "explorer.hpp"

namespace lab11::mandelbrot {

irg::Pixel Explorer::pointer() const {
    return pointer_.value_or(irg::Pixel{model_.scene.size.width / 2, model_.scene.size.height / 2});
}

void Explorer::turnWheel(irg::Pixel pixel, int direction) {
    constexpr double widest = 32;
    View& view = model_.scene.view;
    if (direction > 0 ? model_.isAtTheEnd() : view.width().toDouble() >= widest) {
        return;
    }
    if (view != afterLastNotch_) {
        model_.stack.push_back(view);
    }
    const double scale = direction > 0 ? 0.5 : 2;
    const PreciseComplex fixed = view.pointAt(pixel, model_.scene.size);
    view = view.around(fixed + (view.center() - fixed) * PreciseComplex{scale}, scale);
    afterLastNotch_ = view;
}

void Explorer::grab(irg::Pixel pixel) {
    held_ = pixel;
    model_.stack.push_back(model_.scene.view);
}

void Explorer::drag(irg::Pixel pixel) {
    View& view = model_.scene.view;
    const irg::Size size = model_.scene.size;
    view = view.around(view.center() + view.pointAt(held_, size) - view.pointAt(pixel, size), 1);
    held_ = pixel;
}

void Explorer::toggleJulia() {
    Scene& scene = model_.scene;
    if (scene.julia) {
        scene.julia.reset();
        scene.view = beforeJulia_.scene.view;
        model_.stack = beforeJulia_.stack;
    } else {
        beforeJulia_ = model_;
        scene.julia = scene.view.pointAt(pointer(), scene.size);
        scene.view = initialJuliaView();
        model_.stack.clear();
    }
}

}  // namespace lab11::mandelbrot
