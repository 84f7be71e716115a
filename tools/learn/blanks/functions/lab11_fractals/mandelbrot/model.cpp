// Write the functions marked TASK. You may add functions and files of your own.
// The types are declared in headers/lab11_fractals/mandelbrot/model.hpp.
#include "model.hpp"

namespace lab11::mandelbrot {

void Model::zoomIn(irg::Pixel pixel) {
    irg::unwritten("zoom");  // Replace this line with your code.
}

void Model::goBack() {
    irg::unwritten("zoom");  // Replace this line with your code.
}

void Model::reset() {
    irg::unwritten("zoom");  // Replace this line with your code.
}

}  // namespace lab11::mandelbrot
