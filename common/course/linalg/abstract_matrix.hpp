// All of IMatrix in terms of get, set and the two counts, which are left to whoever holds the
// numbers.
#pragma once

#include "imatrix.hpp"

namespace irg {

class AbstractMatrix : public IMatrix {
public:
    [[nodiscard]] Matrix copy() const override;
    [[nodiscard]] Matrix newInstance(int rows, int cols) const override;
    IMatrix& add(const IMatrix& other) override;
    IMatrix& sub(const IMatrix& other) override;
    [[nodiscard]] Matrix nAdd(const IMatrix& other) const override;
    [[nodiscard]] Matrix nSub(const IMatrix& other) const override;
    [[nodiscard]] Matrix nMultiply(const IMatrix& other) const override;
    [[nodiscard]] double determinant() const override;
    [[nodiscard]] Matrix nInvert() const override;
    [[nodiscard]] SharedMatrix nTranspose(bool liveView) const override;
    [[nodiscard]] SharedMatrix subMatrix(int row, int col, bool liveView) const override;
    [[nodiscard]] SharedVector toVector(bool liveView) const override;
    [[nodiscard]] std::vector<std::vector<double>> toArray() const override;
    [[nodiscard]] std::string toString(int precision) const override;
    using IMatrix::toString;
};

}  // namespace irg
