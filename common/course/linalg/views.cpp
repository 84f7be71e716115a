#include "views.hpp"

#include <numeric>

#include "errors.hpp"

namespace irg {
namespace {

std::vector<int> allIndexesBut(int excluded, int count) {
    std::vector<int> indexes(count);
    std::iota(indexes.begin(), indexes.end(), 0);
    if (std::erase(indexes, excluded) == 0) {
        throw std::out_of_range("the matrix has no such row or column to leave out");
    }
    return indexes;
}

}  // namespace

IVector& SharedVector::set(int index, double value) {
    target_->set(index, value);
    return *this;
}

IMatrix& SharedMatrix::set(int row, int col, double value) {
    target_->set(row, col, value);
    return *this;
}

double MatrixTransposeView::get(int row, int col) const {
    return original_.get(col, row);
}

IMatrix& MatrixTransposeView::set(int row, int col, double value) {
    original_.set(col, row, value);
    return *this;
}

SharedMatrix MatrixTransposeView::share() const {
    return SharedMatrix(std::make_shared<MatrixTransposeView>(*this));
}

MatrixSubMatrixView::MatrixSubMatrixView(const IMatrix& original, int row, int col)
    : MatrixSubMatrixView(original, allIndexesBut(row, original.getRowsCount()),
                          allIndexesBut(col, original.getColsCount())) {}

MatrixSubMatrixView::MatrixSubMatrixView(const IMatrix& original, std::vector<int> rows,
                                         std::vector<int> cols)
    : original_(original.share()), rows_(std::move(rows)), cols_(std::move(cols)) {
    if (rows_.empty() || cols_.empty()) {
        throw IncompatibleOperandException("a submatrix needs at least one row and one column");
    }
}

double MatrixSubMatrixView::get(int row, int col) const {
    return original_.get(rows_.at(row), cols_.at(col));
}

IMatrix& MatrixSubMatrixView::set(int row, int col, double value) {
    original_.set(rows_.at(row), cols_.at(col), value);
    return *this;
}

SharedMatrix MatrixSubMatrixView::share() const {
    return SharedMatrix(std::make_shared<MatrixSubMatrixView>(*this));
}

int MatrixVectorView::getRowsCount() const {
    return asRowMatrix_ ? 1 : original_.getDimension();
}

int MatrixVectorView::getColsCount() const {
    return asRowMatrix_ ? original_.getDimension() : 1;
}

int MatrixVectorView::indexOf(int row, int col) const {
    if ((asRowMatrix_ ? row : col) != 0) {
        throw std::out_of_range("a vector seen as a matrix has only one row or one column");
    }
    return asRowMatrix_ ? col : row;
}

double MatrixVectorView::get(int row, int col) const {
    return original_.get(indexOf(row, col));
}

IMatrix& MatrixVectorView::set(int row, int col, double value) {
    original_.set(indexOf(row, col), value);
    return *this;
}

SharedMatrix MatrixVectorView::share() const {
    return SharedMatrix(std::make_shared<MatrixVectorView>(*this));
}

VectorMatrixView::VectorMatrixView(const IMatrix& original)
    : row_(original.getRowsCount() == 1 ? original.share() : original.nTranspose(true)) {
    if (row_.getRowsCount() != 1) {
        throw IncompatibleOperandException("only a matrix of one row or one column is a vector");
    }
}

IVector& VectorMatrixView::set(int index, double value) {
    row_.set(0, index, value);
    return *this;
}

SharedVector VectorMatrixView::share() const {
    return SharedVector(std::make_shared<VectorMatrixView>(*this));
}

}  // namespace irg
