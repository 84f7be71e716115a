// Write the functions marked TASK. You may add functions and files of your own.
// The types are declared in headers/common/linalg/views.hpp.
#include "linalg/views.hpp"

#include <numeric>

#include "linalg/errors.hpp"
#include "linalg/linalg.hpp"

namespace irg {

double MatrixTransposeView::get(int row, int col) const {
    irg::unwritten("matrix-views");  // Replace this line with your code.
}

IMatrix& MatrixTransposeView::set(int row, int col, double value) {
    irg::unwritten("matrix-views");  // Replace this line with your code.
}

double MatrixSubMatrixView::get(int row, int col) const {
    irg::unwritten("matrix-views");  // Replace this line with your code.
}

IMatrix& MatrixSubMatrixView::set(int row, int col, double value) {
    irg::unwritten("matrix-views");  // Replace this line with your code.
}

int MatrixVectorView::getRowsCount() const {
    irg::unwritten("vector-views");  // Replace this line with your code.
}

int MatrixVectorView::getColsCount() const {
    irg::unwritten("vector-views");  // Replace this line with your code.
}

double MatrixVectorView::get(int row, int col) const {
    irg::unwritten("vector-views");  // Replace this line with your code.
}

IMatrix& MatrixVectorView::set(int row, int col, double value) {
    irg::unwritten("vector-views");  // Replace this line with your code.
}

IVector& VectorMatrixView::set(int index, double value) {
    irg::unwritten("vector-views");  // Replace this line with your code.
}

}  // namespace irg
