// Write the functions marked TASK. You may add functions and files of your own.
// The types are declared in headers/common/linalg/abstract_matrix.hpp.
#include "linalg/abstract_matrix.hpp"

#include <algorithm>

#include "linalg/elimination.hpp"
#include "linalg/errors.hpp"
#include "linalg/linalg.hpp"
#include "linalg/matrix.hpp"
#include "linalg/vector.hpp"
#include "linalg/views.hpp"
#include "text/format.hpp"

namespace irg {
namespace {

void requireSize(const IMatrix& matrix, int rows, int cols) {
    if (matrix.getRowsCount() != rows || matrix.getColsCount() != cols) {
        throw IncompatibleOperandException("a matrix is " + std::to_string(matrix.getRowsCount()) +
                                           "x" + std::to_string(matrix.getColsCount()) +
                                           "; expected " + std::to_string(rows) + "x" +
                                           std::to_string(cols));
    }
}

}  // namespace

IMatrix& AbstractMatrix::add(const IMatrix& other) {
    irg::unwritten("matrix-arithmetic");  // Replace this line with your code.
}

IMatrix& AbstractMatrix::sub(const IMatrix& other) {
    irg::unwritten("matrix-arithmetic");  // Replace this line with your code.
}

Matrix AbstractMatrix::nMultiply(const IMatrix& other) const {
    irg::unwritten("matrix-arithmetic");  // Replace this line with your code.
}

double AbstractMatrix::determinant() const {
    irg::unwritten("determinant");  // Replace this line with your code.
}

Matrix AbstractMatrix::nInvert() const {
    irg::unwritten("inverse");  // Replace this line with your code.
}

}  // namespace irg
