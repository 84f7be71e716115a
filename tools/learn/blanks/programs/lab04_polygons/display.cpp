// Its functions are declared in headers/lab04_polygons/display.hpp.
#include "display.hpp"

#include "drawing/opengl.hpp"

#include "scanline_fill.hpp"

namespace lab04 {

void display(const Model& model) {
    irg::unwritten("program-4");  // Replace this line with your code.
}

}  // namespace lab04
