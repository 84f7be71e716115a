// Write the functions marked TASK. You may add functions and files of your own.
// The types are declared in headers/common/linalg/abstract_vector.hpp.
#include "linalg/abstract_vector.hpp"

#include <algorithm>
#include <cmath>

#include "linalg/errors.hpp"
#include "linalg/linalg.hpp"
#include "linalg/matrix.hpp"
#include "linalg/vector.hpp"
#include "linalg/views.hpp"
#include "text/format.hpp"

namespace irg {
namespace {

void requireDimension(const IVector& vector, int dimension) {
    if (vector.getDimension() != dimension) {
        throw IncompatibleOperandException("a vector has " + std::to_string(vector.getDimension()) +
                                           " components; expected " + std::to_string(dimension));
    }
}

}  // namespace

IVector& AbstractVector::add(const IVector& other) {
    irg::unwritten("vector-sum");  // Replace this line with your code.
}

IVector& AbstractVector::sub(const IVector& other) {
    irg::unwritten("vector-sum");  // Replace this line with your code.
}

IVector& AbstractVector::scalarMultiply(double factor) {
    irg::unwritten("vector-sum");  // Replace this line with your code.
}

IVector& AbstractVector::normalize() {
    irg::unwritten("vector-length");  // Replace this line with your code.
}

double AbstractVector::norm() const {
    irg::unwritten("vector-length");  // Replace this line with your code.
}

double AbstractVector::cosine(const IVector& other) const {
    irg::unwritten("vector-length");  // Replace this line with your code.
}

double AbstractVector::scalarProduct(const IVector& other) const {
    irg::unwritten("vector-length");  // Replace this line with your code.
}

Vector AbstractVector::nVectorProduct(const IVector& other) const {
    irg::unwritten("vector-product");  // Replace this line with your code.
}

Vector AbstractVector::nFromHomogeneous() const {
    irg::unwritten("vector-product");  // Replace this line with your code.
}

}  // namespace irg
