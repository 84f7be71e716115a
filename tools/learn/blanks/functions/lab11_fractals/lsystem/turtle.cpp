// Write the functions marked TASK. You may add functions and files of your own.
// The types are declared in headers/lab11_fractals/lsystem/turtle.hpp.
#include "turtle.hpp"

#include <cmath>
#include <numbers>

namespace lab11::lsystem {

void Turtle::stepForward() {
    irg::unwritten("turtle");  // Replace this line with your code.
}

void Turtle::obey(char symbol, const System& system) {
    irg::unwritten("turtle");  // Replace this line with your code.
}

Turtle walk(const std::string& word, const System& system) {
    irg::unwritten("turtle");  // Replace this line with your code.
}

}  // namespace lab11::lsystem
