// All of IVector in terms of get, set and getDimension, which are left to whoever holds the
// numbers.
#pragma once

#include "ivector.hpp"

namespace irg {

class AbstractVector : public IVector {
public:
    [[nodiscard]] Vector copy() const override;
    [[nodiscard]] Vector copyPart(int dimension) const override;
    [[nodiscard]] Vector newInstance(int dimension) const override;
    IVector& add(const IVector& other) override;
    IVector& sub(const IVector& other) override;
    IVector& scalarMultiply(double factor) override;
    IVector& normalize() override;
    [[nodiscard]] Vector nAdd(const IVector& other) const override;
    [[nodiscard]] Vector nSub(const IVector& other) const override;
    [[nodiscard]] Vector nScalarMultiply(double factor) const override;
    [[nodiscard]] Vector nNormalize() const override;
    [[nodiscard]] double norm() const override;
    [[nodiscard]] double cosine(const IVector& other) const override;
    [[nodiscard]] double scalarProduct(const IVector& other) const override;
    [[nodiscard]] Vector nVectorProduct(const IVector& other) const override;
    [[nodiscard]] Vector nFromHomogeneous() const override;
    [[nodiscard]] SharedMatrix toRowMatrix(bool liveView) const override;
    [[nodiscard]] SharedMatrix toColumnMatrix(bool liveView) const override;
    [[nodiscard]] std::vector<double> toArray() const override;
    [[nodiscard]] std::string toString(int precision) const override;
    using IVector::toString;
};

}  // namespace irg
