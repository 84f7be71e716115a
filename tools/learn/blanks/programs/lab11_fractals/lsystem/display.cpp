// Its functions are declared in headers/lab11_fractals/lsystem/display.hpp.
#include "display.hpp"

#include <string>

#include "raster/bresenham.hpp"

#include "rewriting.hpp"
#include "turtle.hpp"

namespace lab11::lsystem {

irg::Image display(const Model& model) {
    irg::unwritten("program-11-lsystem");  // Replace this line with your code.
}

}  // namespace lab11::lsystem
