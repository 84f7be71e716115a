#include "matrix.hpp"

#include <algorithm>

#include "errors.hpp"
#include "vector.hpp"
#include "views.hpp"

namespace irg {

Matrix::Matrix(int rows, int cols)
    : Matrix(std::vector(std::max(rows, 0), std::vector<double>(std::max(cols, 0)))) {}

Matrix::Matrix(std::vector<std::vector<double>> rows)
    : rows_(std::make_shared<std::vector<std::vector<double>>>(std::move(rows))) {
    if (rows_->empty() || rows_->front().empty()) {
        throw IncompatibleOperandException("a matrix needs at least one row and one column");
    }
    if (std::ranges::any_of(*rows_,
                            [&](const auto& row) { return row.size() != rows_->front().size(); })) {
        throw IncompatibleOperandException("the rows of a matrix must be equally long");
    }
}

Matrix& Matrix::operator=(Matrix other) noexcept {
    rows_ = std::move(other.rows_);
    return *this;
}

int Matrix::getRowsCount() const {
    return rows_ ? static_cast<int>(rows_->size()) : 0;  // none after a move
}

int Matrix::getColsCount() const {
    return rows_ ? static_cast<int>(rows_->front().size()) : 0;
}

double& Matrix::at(int row, int col) const {
    if (row < 0 || row >= getRowsCount() || col < 0 || col >= getColsCount()) {
        throw std::out_of_range("a " + std::to_string(getRowsCount()) + "x" +
                                std::to_string(getColsCount()) + " matrix has no element (" +
                                std::to_string(row) + ", " + std::to_string(col) + ")");
    }
    return (*rows_)[row][col];
}

double Matrix::get(int row, int col) const {
    return at(row, col);
}

Matrix& Matrix::set(int row, int col, double value) {
    at(row, col) = value;
    return *this;
}

SharedMatrix Matrix::share() const {
    return SharedMatrix(std::make_shared<Matrix>(Matrix(rows_)));
}

}  // namespace irg
