#include "explorer.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <utility>

namespace lab11::mandelbrot {

void Explorer::zoomIn(irg::Pixel pixel) {
    if (isAtTheEnd()) {
        return;
    }
    // The lesson zooms a view that is measured in pixels. Its result, in 32nds of a pixel, says
    // which part of the true view to show.
    const irg::Size size = scene_.model.size;
    const double width = std::max(size.width - 1, 1);
    const double height = std::max(size.height - 1, 1);
    Model lesson{.size = size, .view = {0, width, 0, height}};
    lesson.zoomIn(pixel);

    const PreciseView view = scene_.view;
    const auto u = [&](double x) {
        return view.uMin + view.width() * std::round(32 * x) / (32 * width);
    };
    const auto v = [&](double y) {
        return view.vMin + view.height() * std::round(32 * y) / (32 * height);
    };
    stack_.push_back(view);
    scene_.view = {u(lesson.view.uMin), u(lesson.view.uMax), v(lesson.view.vMin),
                   v(lesson.view.vMax)};
}

void Explorer::goBack() {
    if (!stack_.empty()) {
        scene_.view = stack_.back();
        stack_.pop_back();
    }
}

void Explorer::reset() {
    scene_.view = stack_.empty() ? scene_.view : stack_.front();
    stack_.clear();
}

void Explorer::doubleLimit() {
    scene_.model.maxLimit = std::min(2 * scene_.model.maxLimit, highestLimit);
}

void Explorer::halveLimit() {
    scene_.model.maxLimit = std::max(scene_.model.maxLimit / 2, 1);
}

irg::Pixel Explorer::pointer() const {
    return pointer_.value_or(irg::Pixel{scene_.model.size.width / 2, scene_.model.size.height / 2});
}

void Explorer::turnWheel(irg::Pixel pixel, int direction) {
    constexpr double widest = 32;
    const PreciseView& view = scene_.view;
    if (direction > 0 ? isAtTheEnd() : view.width().toDouble() >= widest) {
        return;
    }
    if (view != afterLastNotch_) {
        stack_.push_back(scene_.view);
    }
    const double scale = direction > 0 ? 0.5 : 2;
    const PreciseComplex fixed = view.pointAt(pixel, scene_.model.size);
    scene_.view = view.around(fixed + (view.center() - fixed) * PreciseComplex{scale}, scale);
    afterLastNotch_ = view;
}

void Explorer::grab(irg::Pixel pixel) {
    held_ = pixel;
    stack_.push_back(scene_.view);
}

void Explorer::drag(irg::Pixel pixel) {
    const PreciseView& view = scene_.view;
    const irg::Size size = scene_.model.size;
    scene_.view =
        view.around(view.center() + view.pointAt(held_, size) - view.pointAt(pixel, size), 1);
    held_ = pixel;
}

void Explorer::toggleJulia() {
    if (scene_.julia) {
        scene_.julia.reset();
        scene_.view = viewBeforeJulia_;
        stack_ = stackBeforeJulia_;
    } else {
        viewBeforeJulia_ = scene_.view;
        stackBeforeJulia_ = std::exchange(stack_, {});
        scene_.julia = scene_.view.pointAt(pointer(), scene_.model.size);
        scene_.view = initialJuliaView();
    }
}

bool Explorer::isAtTheEnd() const {
    return scene_.view.width().toDouble() <= scene_.narrowestWidth();
}

std::string Explorer::modes() const {
    constexpr std::array colorings{"black and white", "colour", "smooth colour", "late escapes"};
    const Formula formula = scene_.formula();
    const Complex c = formula.c({});
    return fmt::format("{}{}, {}, limit {}, width {:.3g}{}",
                       scene_.julia ? fmt::format("Julia set of {:.4f}{:+.4f}i, ", c.re, c.im) : "",
                       formula.power == Power::Quadratic ? "quadratic" : "cubic",
                       colorings.at(static_cast<std::size_t>(scene_.coloring)), formula.maxLimit,
                       scene_.view.width().toDouble(), isAtTheEnd() ? ": the end of the zoom" : "");
}

}  // namespace lab11::mandelbrot
