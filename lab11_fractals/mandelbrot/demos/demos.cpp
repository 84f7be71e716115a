#include "demos.hpp"

#include <fmt/core.h>

#include "text/numbers.hpp"

namespace lab11::mandelbrot {

Overlay Demos::overlay(const Scene& scene, irg::Pixel pointer) const {
    Overlay overlay;
    if (showsAxes) {
        addAxes(overlay, scene, pointer);
    }
    if (showsOrbit) {
        addOrbit(overlay, scene, pointer);
    }
    if (showsLegend && scene.coloring == Coloring::Color) {
        addLegend(overlay, scene);
    }
    return overlay;
}

Point positionOf(const PreciseComplex& z, const Scene& scene) {
    constexpr double farthest = 100;  // windows, which OpenGL's floats can still place exactly
    const View& view = scene.view;
    const double across = ((z.re - view.uMin) / view.width()).toDouble();
    const double down = ((view.vMax - z.im) / view.height()).toDouble();
    const double shrink = std::max({1.0, std::abs(across) / farthest, std::abs(down) / farthest});
    return {across / shrink * (scene.size.width - 1), down / shrink * (scene.size.height - 1)};
}

std::string toString(Complex z) {
    const std::string im = irg::formatFixed(z.im);
    return fmt::format("{} {} {}i", irg::formatFixed(z.re), im.starts_with('-') ? '-' : '+',
                       irg::formatFixed(std::abs(z.im)));
}

}  // namespace lab11::mandelbrot
