// Paints a scene, pixel by pixel, on all cores.
#pragma once

#include "painter/painter.hpp"

#include "scene.hpp"

namespace lab11::mandelbrot {

void display(const Scene& scene, irg::Canvas& canvas);

}  // namespace lab11::mandelbrot
