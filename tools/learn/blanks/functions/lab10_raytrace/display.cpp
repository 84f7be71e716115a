// Write the functions marked TASK. You may add functions and files of your own.
// The types are declared in headers/lab10_raytrace/display.hpp.
#include "display.hpp"

#include "tracer.hpp"

namespace lab10 {

void display(const Model& model, irg::Pixel from, irg::Pixel to, const PutPixel& putPixel) {
    irg::unwritten("pixel-loop");  // Replace this line with your code.
}

}  // namespace lab10
