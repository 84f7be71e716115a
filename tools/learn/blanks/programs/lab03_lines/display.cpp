// Its functions are declared in headers/lab03_lines/display.hpp.
#include "display.hpp"

#include "drawing/opengl.hpp"
#include "raster/bresenham.hpp"

#include "cohen_sutherland.hpp"
#include "parallel.hpp"

namespace lab03 {

void display(const Model& model) {
    irg::unwritten("program-3");  // Replace this line with your code.
}

}  // namespace lab03
