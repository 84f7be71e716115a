// Write the functions marked TASK. You may add functions and files of your own.
// The types are declared in headers/lab01_math/linear_system.hpp.
#include "linear_system.hpp"

#include "linalg/linalg.hpp"
#include "linalg/views.hpp"

namespace lab01 {

irg::Vector solve(const irg::IMatrix& a, const irg::IVector& r) {
    irg::unwritten("linear-system");  // Replace this line with your code.
}

}  // namespace lab01
