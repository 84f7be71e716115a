// Write the functions marked TASK. You may add functions and files of your own.
// The types are declared in headers/lab03_lines/parallel.hpp.
#include "parallel.hpp"

#include <cmath>

namespace lab03 {

glm::dvec2 offsetToTheRight(const Segment& segment, double distance) {
    irg::unwritten("control-line");  // Replace this line with your code.
}

}  // namespace lab03
