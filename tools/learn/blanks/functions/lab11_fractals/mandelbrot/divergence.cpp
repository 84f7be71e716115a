// Write the functions marked TASK. You may add functions and files of your own.
// The types are declared in headers/lab11_fractals/mandelbrot/divergence.hpp.
#include "divergence.hpp"

namespace lab11::mandelbrot {

int divergenceTest(Complex c, int maxLimit) {
    irg::unwritten("divergence");  // Replace this line with your code.
}

int divergenceTest2(Complex c, int maxLimit) {
    irg::unwritten("divergence");  // Replace this line with your code.
}

}  // namespace lab11::mandelbrot
