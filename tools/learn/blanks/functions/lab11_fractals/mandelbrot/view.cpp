// Write the functions marked TASK. You may add functions and files of your own.
// The types are declared in headers/lab11_fractals/mandelbrot/view.hpp.
#include "view.hpp"

#include <algorithm>

namespace lab11::mandelbrot {

Complex pointAt(const View& view, irg::Pixel pixel, irg::Size size) {
    irg::unwritten("complex-plane");  // Replace this line with your code.
}

}  // namespace lab11::mandelbrot
