// Write the functions marked TASK. You may add functions and files of your own.
// The types are declared in headers/lab06_projection/transformation.hpp.
#include "transformation.hpp"

#include "linalg/linalg.hpp"

namespace lab06 {

using irg::IRG;
using irg::Matrix;
using irg::Vector;

Matrix buildMatrix(const irg::IVector& eye, bool withPerspective) {
    irg::unwritten("transform");  // Replace this line with your code.
}

Vector transformVertex(const irg::Vertex3D& vert, const irg::IMatrix& m) {
    irg::unwritten("transform");  // Replace this line with your code.
}

}  // namespace lab06
