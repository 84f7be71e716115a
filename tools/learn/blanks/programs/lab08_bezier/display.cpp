// Its functions are declared in headers/lab08_bezier/display.hpp.
#include "display.hpp"

#include "drawing/opengl.hpp"

#include "approximation.hpp"

namespace lab08 {

void drawPolygon(const Points& controls) {
    irg::unwritten("program-8");  // Replace this line with your code.
}

void drawBezier(const Points& controls, int div) {
    irg::unwritten("program-8");  // Replace this line with your code.
}

void display(const Model& model) {
    irg::unwritten("program-8");  // Replace this line with your code.
}

}  // namespace lab08
