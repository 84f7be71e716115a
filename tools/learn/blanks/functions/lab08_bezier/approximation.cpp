// Write the functions marked TASK. You may add functions and files of your own.
// The types are declared in headers/lab08_bezier/approximation.hpp.
#include "approximation.hpp"

#include <cstddef>

#include "curve/bezier.hpp"

namespace lab08 {

glm::dvec2 curvePoint(const Points& r, double t) {
    irg::unwritten("approximation");  // Replace this line with your code.
}

Points curvePoints(const Points& r, int div) {
    irg::unwritten("approximation");  // Replace this line with your code.
}

}  // namespace lab08
