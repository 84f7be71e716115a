// Write the functions marked TASK. You may add functions and files of your own.
// The types are declared in headers/lab11_fractals/mandelbrot/color_scheme.hpp.
#include "color_scheme.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>

namespace lab11::mandelbrot {
namespace {

irg::Color rgb(int r, int g, int b) {
    return {static_cast<std::uint8_t>(r), static_cast<std::uint8_t>(g),
            static_cast<std::uint8_t>(b)};
}

}  // namespace

irg::Color colorScheme1(int n) {
    irg::unwritten("colour-schemes");  // Replace this line with your code.
}

irg::Color colorScheme2(int n, int maxLimit) {
    irg::unwritten("colour-schemes");  // Replace this line with your code.
}

}  // namespace lab11::mandelbrot
