// Write the functions marked TASK. You may add functions and files of your own.
// The types are declared in headers/lab11_fractals/ifs/display.hpp.
#include "display.hpp"

namespace lab11::ifs {

void display(const System& system, Random& random, irg::Image& picture) {
    irg::unwritten("ifs-picture");  // Replace this line with your code.
}

}  // namespace lab11::ifs
