// From our library, which is general, to GLM, which is quick: build a matrix once with the first,
// and apply it to every vertex with the second.
#pragma once

#include <glm/mat4x4.hpp>

#include <string>

#include "errors.hpp"
#include "imatrix.hpp"
#include "ivector.hpp"

namespace irg {

template <glm::length_t dimension>
glm::vec<dimension, double> toGlm(const IVector& vector) {
    glm::vec<dimension, double> result{};
    if (vector.getDimension() != dimension) {
        throw IncompatibleOperandException("expected a vector of " +
                                           std::to_string(result.length()) + " components");
    }
    for (int i = 0; i < dimension; ++i) {
        result[i] = vector.get(i);
    }
    return result;
}

/// The same matrix, so a row vector still stands to its left: `point * toGlm(m)`.
inline glm::dmat4 toGlm(const IMatrix& matrix) {
    if (matrix.getRowsCount() != 4 || matrix.getColsCount() != 4) {
        throw IncompatibleOperandException("expected a 4x4 matrix");
    }
    glm::dmat4 result{};
    for (int row = 0; row < 4; ++row) {
        for (int col = 0; col < 4; ++col) {
            result[col][row] = matrix.get(row, col);  // GLM names the column first
        }
    }
    return result;
}

}  // namespace irg
