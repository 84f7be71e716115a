#include "abstract_vector.hpp"

#include <algorithm>
#include <cmath>

#include "text/format.hpp"

#include "errors.hpp"
#include "matrix.hpp"
#include "vector.hpp"
#include "views.hpp"

namespace irg {
namespace {

void requireDimension(const IVector& vector, int dimension) {
    if (vector.getDimension() != dimension) {
        throw IncompatibleOperandException("a vector has " + std::to_string(vector.getDimension()) +
                                           " components; expected " + std::to_string(dimension));
    }
}

}  // namespace

Vector AbstractVector::copy() const {
    return Vector(toArray());
}

Vector AbstractVector::copyPart(int dimension) const {
    Vector part = newInstance(dimension);
    for (int i = 0; i < std::min(dimension, getDimension()); ++i) {
        part.set(i, get(i));
    }
    return part;
}

Vector AbstractVector::newInstance(int dimension) const {
    if (dimension < 1) {
        throw IncompatibleOperandException("a vector needs at least one component");
    }
    return Vector(std::vector<double>(dimension));
}

IVector& AbstractVector::add(const IVector& other) {
    requireDimension(other, getDimension());
    const Vector term = other.copy();  // `other` may be a live view of what we are changing
    for (int i = 0; i < getDimension(); ++i) {
        set(i, get(i) + term.get(i));
    }
    return *this;
}

IVector& AbstractVector::sub(const IVector& other) {
    return add(other.nScalarMultiply(-1));
}

IVector& AbstractVector::scalarMultiply(double factor) {
    for (int i = 0; i < getDimension(); ++i) {
        set(i, factor * get(i));
    }
    return *this;
}

IVector& AbstractVector::normalize() {
    const double length = norm();
    if (length == 0) {
        throw std::domain_error("the zero vector has no direction");
    }
    for (int i = 0; i < getDimension(); ++i) {
        set(i, get(i) / length);
    }
    return *this;
}

Vector AbstractVector::nAdd(const IVector& other) const {
    return copy().add(other).copy();
}

Vector AbstractVector::nSub(const IVector& other) const {
    return copy().sub(other).copy();
}

Vector AbstractVector::nScalarMultiply(double factor) const {
    return copy().scalarMultiply(factor).copy();
}

Vector AbstractVector::nNormalize() const {
    return copy().normalize().copy();
}

double AbstractVector::norm() const {
    double length = 0;
    for (int i = 0; i < getDimension(); ++i) {
        length = std::hypot(length, get(i));  // the root of the sum of squares, without overflow
    }
    return length;
}

double AbstractVector::cosine(const IVector& other) const {
    return std::clamp(nNormalize().scalarProduct(other.nNormalize()), -1.0, 1.0);
}

double AbstractVector::scalarProduct(const IVector& other) const {
    requireDimension(other, getDimension());
    double sum = 0;
    for (int i = 0; i < getDimension(); ++i) {
        sum += get(i) * other.get(i);
    }
    return sum;
}

Vector AbstractVector::nVectorProduct(const IVector& other) const {
    requireDimension(*this, 3);
    requireDimension(other, 3);
    return {get(1) * other.get(2) - get(2) * other.get(1),  //
            get(2) * other.get(0) - get(0) * other.get(2),  //
            get(0) * other.get(1) - get(1) * other.get(0)};
}

Vector AbstractVector::nFromHomogeneous() const {
    const int last = getDimension() - 1;
    if (get(last) == 0) {
        throw std::domain_error("the homogeneous coordinate is 0: the point is at infinity");
    }
    Vector point = newInstance(last);
    for (int i = 0; i < last; ++i) {
        point.set(i, get(i) / get(last));
    }
    return point;
}

SharedMatrix AbstractVector::toRowMatrix(bool liveView) const {
    const MatrixVectorView view(*this, true);
    return liveView ? view.share() : view.copy().share();
}

SharedMatrix AbstractVector::toColumnMatrix(bool liveView) const {
    return toRowMatrix(liveView).nTranspose(true);
}

std::vector<double> AbstractVector::toArray() const {
    std::vector<double> components(getDimension());
    for (int i = 0; i < getDimension(); ++i) {
        components[i] = get(i);
    }
    return components;
}

std::string AbstractVector::toString(int precision) const {
    std::string text;
    for (const double component : toArray()) {
        text += (text.empty() ? "" : ", ") + formatFixed(component, precision);
    }
    return "(" + text + ")";
}

}  // namespace irg
