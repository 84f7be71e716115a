#include "abstract_matrix.hpp"

#include <algorithm>

#include "text/format.hpp"

#include "elimination.hpp"
#include "errors.hpp"
#include "matrix.hpp"
#include "vector.hpp"
#include "views.hpp"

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

Matrix AbstractMatrix::copy() const {
    Matrix twin = newInstance(getRowsCount(), getColsCount());
    for (int row = 0; row < getRowsCount(); ++row) {
        for (int col = 0; col < getColsCount(); ++col) {
            twin.set(row, col, get(row, col));
        }
    }
    return twin;
}

Matrix AbstractMatrix::newInstance(int rows, int cols) const {
    return Matrix(rows, cols);
}

IMatrix& AbstractMatrix::add(const IMatrix& other) {
    requireSize(other, getRowsCount(), getColsCount());
    const Matrix term = other.copy();  // `other` may be a live view of what we are changing
    for (int row = 0; row < getRowsCount(); ++row) {
        for (int col = 0; col < getColsCount(); ++col) {
            set(row, col, get(row, col) + term.get(row, col));
        }
    }
    return *this;
}

IMatrix& AbstractMatrix::sub(const IMatrix& other) {
    requireSize(other, getRowsCount(), getColsCount());
    const Matrix term = other.copy();
    for (int row = 0; row < getRowsCount(); ++row) {
        for (int col = 0; col < getColsCount(); ++col) {
            set(row, col, get(row, col) - term.get(row, col));
        }
    }
    return *this;
}

Matrix AbstractMatrix::nAdd(const IMatrix& other) const {
    return copy().add(other).copy();
}

Matrix AbstractMatrix::nSub(const IMatrix& other) const {
    return copy().sub(other).copy();
}

Matrix AbstractMatrix::nMultiply(const IMatrix& other) const {
    requireSize(other, getColsCount(), other.getColsCount());
    Matrix product = newInstance(getRowsCount(), other.getColsCount());
    for (int row = 0; row < getRowsCount(); ++row) {
        for (int col = 0; col < other.getColsCount(); ++col) {
            double sum = 0;
            for (int k = 0; k < getColsCount(); ++k) {
                sum += get(row, k) * other.get(k, col);
            }
            product.set(row, col, sum);
        }
    }
    return product;
}

double AbstractMatrix::determinant() const {
    requireSize(*this, getRowsCount(), getRowsCount());
    return eliminate(toArray()).determinant;
}

Matrix AbstractMatrix::nInvert() const {
    requireSize(*this, getRowsCount(), getRowsCount());
    Elimination result = eliminate(toArray());
    if (!result.inverse) {
        throw SingularMatrixException();
    }
    return Matrix(std::move(*result.inverse));
}

SharedMatrix AbstractMatrix::nTranspose(bool liveView) const {
    const MatrixTransposeView view(*this);
    return liveView ? view.share() : view.copy().share();
}

SharedMatrix AbstractMatrix::subMatrix(int row, int col, bool liveView) const {
    const MatrixSubMatrixView view(*this, row, col);
    return liveView ? view.share() : view.copy().share();
}

SharedVector AbstractMatrix::toVector(bool liveView) const {
    const VectorMatrixView view(*this);
    return liveView ? view.share() : view.copy().share();
}

std::vector<std::vector<double>> AbstractMatrix::toArray() const {
    std::vector<std::vector<double>> rows(getRowsCount());
    for (int row = 0; row < getRowsCount(); ++row) {
        for (int col = 0; col < getColsCount(); ++col) {
            rows[row].push_back(get(row, col));
        }
    }
    return rows;
}

std::string AbstractMatrix::toString(int precision) const {
    const auto cell = [&](int row, int col) { return formatFixed(get(row, col), precision); };
    std::vector<std::size_t> widths(getColsCount());
    for (int row = 0; row < getRowsCount(); ++row) {
        for (int col = 0; col < getColsCount(); ++col) {
            widths[col] = std::max(widths[col], cell(row, col).size());
        }
    }
    std::string text;
    for (int row = 0; row < getRowsCount(); ++row) {
        text += row == 0 ? "[" : "\n[";
        for (int col = 0; col < getColsCount(); ++col) {
            text += col == 0 ? "" : ", ";
            text += std::string(widths[col] - cell(row, col).size(), ' ') + cell(row, col);
        }
        text += "]";
    }
    return text;
}

}  // namespace irg
