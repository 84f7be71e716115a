// Write the functions marked TASK. You may add functions and files of your own.
// The types are declared in headers/common/linalg/irg.hpp.
#include "linalg/irg.hpp"

#include <cmath>
#include <stdexcept>

#include "linalg/linalg.hpp"
#include "linalg/to_glm.hpp"

namespace irg {

Matrix IRG::translate3D(double dx, double dy, double dz) {
    irg::unwritten("translate-scale");  // Replace this line with your code.
}

Matrix IRG::scale3D(double sx, double sy, double sz) {
    irg::unwritten("translate-scale");  // Replace this line with your code.
}

Matrix IRG::lookAtMatrix(const IVector& eye, const IVector& center, const IVector& viewUp) {
    irg::unwritten("look-at");  // Replace this line with your code.
}

Matrix IRG::buildFrustumMatrix(double l, double r, double b, double t, double n, double f) {
    irg::unwritten("frustum-matrix");  // Replace this line with your code.
}

}  // namespace irg
