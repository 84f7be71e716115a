// Its functions are declared in headers/lab06_projection/display.hpp.
#include "display.hpp"

#include "drawing/opengl.hpp"

#include "wireframes.hpp"

namespace lab06 {

void drawVolumeLines(const Viewport& viewport) {
    irg::unwritten("program-6");  // Replace this line with your code.
}

void display(const Model& model) {
    irg::unwritten("program-6");  // Replace this line with your code.
}

}  // namespace lab06
