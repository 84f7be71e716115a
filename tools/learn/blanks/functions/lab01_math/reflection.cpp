// Write the functions marked TASK. You may add functions and files of your own.
// The types are declared in headers/lab01_math/reflection.hpp.
#include "reflection.hpp"

#include "linalg/linalg.hpp"

namespace lab01 {

irg::Vector reflect(const irg::IVector& m, const irg::IVector& axis) {
    irg::unwritten("reflect-vector");  // Replace this line with your code.
}

}  // namespace lab01
