// What every matrix can do (section 1.1.2 of the manual). An operation changes the matrix and
// returns it, for chaining; its twin with an n in front returns a new matrix instead.
#pragma once

#include <ostream>
#include <string>
#include <vector>

namespace irg {

class Matrix;
class SharedMatrix;
class SharedVector;

class IMatrix {
public:
    virtual ~IMatrix() = default;

    [[nodiscard]] virtual int getRowsCount() const = 0;
    [[nodiscard]] virtual int getColsCount() const = 0;
    [[nodiscard]] virtual double get(int row, int col) const = 0;
    virtual IMatrix& set(int row, int col, double value) = 0;

    [[nodiscard]] virtual Matrix copy() const = 0;
    /// A matrix of zeros.
    [[nodiscard]] virtual Matrix newInstance(int rows, int cols) const = 0;
    /// A second name for the same elements, which keeps them alive. Live views are built on it.
    [[nodiscard]] virtual SharedMatrix share() const = 0;

    virtual IMatrix& add(const IMatrix& other) = 0;
    virtual IMatrix& sub(const IMatrix& other) = 0;

    [[nodiscard]] virtual Matrix nAdd(const IMatrix& other) const = 0;
    [[nodiscard]] virtual Matrix nSub(const IMatrix& other) const = 0;
    [[nodiscard]] virtual Matrix nMultiply(const IMatrix& other) const = 0;
    [[nodiscard]] virtual double determinant() const = 0;
    /// Throws SingularMatrixException.
    [[nodiscard]] virtual Matrix nInvert() const = 0;

    [[nodiscard]] virtual SharedMatrix nTranspose(bool liveView) const = 0;
    /// Without that row and that column.
    [[nodiscard]] virtual SharedMatrix subMatrix(int row, int col, bool liveView) const = 0;
    /// For a matrix of one row or one column.
    [[nodiscard]] virtual SharedVector toVector(bool liveView) const = 0;
    [[nodiscard]] virtual std::vector<std::vector<double>> toArray() const = 0;

    /// A line for each row, "[1.000, 2.000]", with the columns aligned.
    [[nodiscard]] virtual std::string toString(int precision) const = 0;
    [[nodiscard]] std::string toString() const { return toString(3); }

protected:
    // Assigning through the interface would silently copy nothing.
    IMatrix() = default;
    IMatrix(const IMatrix&) = default;
    IMatrix& operator=(const IMatrix&) = default;
};

inline std::ostream& operator<<(std::ostream& out, const IMatrix& matrix) {
    return out << matrix.toString();
}

}  // namespace irg
