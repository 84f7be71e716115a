// The main loop of section 11.2.1.
#pragma once

#include "image/canvas.hpp"

#include "model.hpp"

namespace lab11::mandelbrot {

/// Tests the number of each pixel with the model's function, and colours the pixel by the model's
/// scheme. Shows each row as it is done, and gives up once the canvas is cancelled.
void display(const Model& model, irg::Canvas& canvas);

}  // namespace lab11::mandelbrot
