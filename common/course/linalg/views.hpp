// Live views (sections 1.1.2 and 1.1.3 of the manual). A view holds no numbers: it reads and writes
// the original's, and shares in owning them, so it cannot dangle. As with a pointer, `const` does
// not reach through a view; Access::ReadOnly does.
#pragma once

#include <memory>
#include <vector>

#include "abstract_matrix.hpp"
#include "abstract_vector.hpp"

namespace irg {

/// What a variable of type IVector is in the manual's Java: a name for any kind of vector. Copying
/// it gives another name; copy() gives another vector.
class SharedVector final : public AbstractVector {
public:
    explicit SharedVector(std::shared_ptr<IVector> target) : target_(std::move(target)) {}
    // Declared so that a move copies too, and never leaves a name for nothing.
    SharedVector(const SharedVector&) = default;
    SharedVector& operator=(const SharedVector&) = default;

    [[nodiscard]] double get(int index) const override { return target_->get(index); }
    IVector& set(int index, double value) override;
    [[nodiscard]] int getDimension() const override { return target_->getDimension(); }
    [[nodiscard]] SharedVector share() const override { return *this; }

private:
    std::shared_ptr<IVector> target_;
};

/// The same for matrices.
class SharedMatrix final : public AbstractMatrix {
public:
    explicit SharedMatrix(std::shared_ptr<IMatrix> target) : target_(std::move(target)) {}
    SharedMatrix(const SharedMatrix&) = default;
    SharedMatrix& operator=(const SharedMatrix&) = default;

    [[nodiscard]] int getRowsCount() const override { return target_->getRowsCount(); }
    [[nodiscard]] int getColsCount() const override { return target_->getColsCount(); }
    [[nodiscard]] double get(int row, int col) const override { return target_->get(row, col); }
    IMatrix& set(int row, int col, double value) override;
    [[nodiscard]] SharedMatrix share() const override { return *this; }

private:
    std::shared_ptr<IMatrix> target_;
};

class MatrixTransposeView final : public AbstractMatrix {
public:
    explicit MatrixTransposeView(const IMatrix& original) : original_(original.share()) {}

    [[nodiscard]] int getRowsCount() const override { return original_.getColsCount(); }
    [[nodiscard]] int getColsCount() const override { return original_.getRowsCount(); }
    [[nodiscard]] double get(int row, int col) const override;
    IMatrix& set(int row, int col, double value) override;
    [[nodiscard]] SharedMatrix share() const override;

private:
    SharedMatrix original_;
};

class MatrixSubMatrixView final : public AbstractMatrix {
public:
    /// The original without that row and that column.
    MatrixSubMatrixView(const IMatrix& original, int row, int col);
    /// Only these rows and columns of the original.
    MatrixSubMatrixView(const IMatrix& original, std::vector<int> rows, std::vector<int> cols);

    [[nodiscard]] int getRowsCount() const override { return static_cast<int>(rows_.size()); }
    [[nodiscard]] int getColsCount() const override { return static_cast<int>(cols_.size()); }
    [[nodiscard]] double get(int row, int col) const override;
    IMatrix& set(int row, int col, double value) override;
    [[nodiscard]] SharedMatrix share() const override;

private:
    SharedMatrix original_;
    std::vector<int> rows_;
    std::vector<int> cols_;
};

/// A vector seen as a matrix of one row or one column.
class MatrixVectorView final : public AbstractMatrix {
public:
    MatrixVectorView(const IVector& original, bool asRowMatrix)
        : original_(original.share()), asRowMatrix_(asRowMatrix) {}

    [[nodiscard]] int getRowsCount() const override;
    [[nodiscard]] int getColsCount() const override;
    [[nodiscard]] double get(int row, int col) const override;
    IMatrix& set(int row, int col, double value) override;
    [[nodiscard]] SharedMatrix share() const override;

private:
    [[nodiscard]] int indexOf(int row, int col) const;

    SharedVector original_;
    bool asRowMatrix_;
};

/// A matrix of one row or one column seen as a vector.
class VectorMatrixView final : public AbstractVector {
public:
    explicit VectorMatrixView(const IMatrix& original);

    [[nodiscard]] double get(int index) const override { return row_.get(0, index); }
    IVector& set(int index, double value) override;
    [[nodiscard]] int getDimension() const override { return row_.getColsCount(); }
    [[nodiscard]] SharedVector share() const override;

private:
    SharedMatrix row_;  ///< a column is held transposed
};

}  // namespace irg
