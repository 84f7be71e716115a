// Write the functions marked TASK. You may add functions and files of your own.
// The types are declared in headers/common/curve/bezier.hpp.
#include "curve/bezier.hpp"

namespace irg {

std::vector<double> bernsteinWeights(std::size_t degree, double t) {
    irg::unwritten("bernstein");  // Replace this line with your code.
}

}  // namespace irg
