// Write the functions marked TASK. You may add functions and files of your own.
// The types are declared in headers/lab11_fractals/mandelbrot/display.hpp.
#include "display.hpp"

#include "color_scheme.hpp"
#include "divergence.hpp"

namespace lab11::mandelbrot {

void display(const Model& model, irg::Canvas& canvas) {
    irg::unwritten("mandelbrot");  // Replace this line with your code.
}

}  // namespace lab11::mandelbrot
