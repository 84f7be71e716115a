#include <fmt/core.h>

#include "demos.hpp"

namespace lab11::mandelbrot {

void addAxes(Overlay& overlay, const Scene& scene, irg::Pixel pointer) {
    const auto [width, height] = scene.size;
    const Point origin = positionOf({}, scene);
    const PreciseComplex middle = scene.view.center();
    const double axisY = positionOf({middle.re, 0}, scene).y;
    const double axisX = positionOf({0, middle.im}, scene).x;
    overlay.strokes.push_back({{{0, axisY}, {width - 1.0, axisY}}, azure});
    overlay.strokes.push_back({{{axisX, 0}, {axisX, height - 1.0}}, azure});
    overlay.text.labels = {
        {{width - 30, static_cast<int>(axisY) - 10}, "u = Re", azure},
        {{static_cast<int>(axisX) + 26, 70}, "v = Im", azure},
        {{static_cast<int>(origin.x) + 8, static_cast<int>(origin.y) + 10}, "0", azure}};

    // The manual's y grows upward, unlike GLUT's.
    const auto describe = [&](irg::Pixel pixel) {
        return fmt::format("x = {}, y = {}\n{}", pixel.x, scene.size.height - 1 - pixel.y,
                           toString(rounded(scene.view.pointAt(pixel, scene.size))));
    };
    overlay.dots.push_back({centerOf(pointer), orange, 8});
    overlay.text.notes = {{describe({0, height - 1}), irg::Corner::BottomLeft},
                          {describe({width - 1, 0}), irg::Corner::TopRight},
                          {"the orange point:\n" + describe(pointer), irg::Corner::BottomRight}};
}

}  // namespace lab11::mandelbrot
