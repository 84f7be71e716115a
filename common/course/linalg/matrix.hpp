// A matrix that holds its own elements. It is a value: a copy is independent.
#pragma once

#include <memory>
#include <string_view>
#include <vector>

#include "abstract_matrix.hpp"

namespace irg {

class Matrix final : public AbstractMatrix {
public:
    /// All zeros.
    explicit Matrix(int rows, int cols);

    /// Matrix{{1, 2}, {3, 4}}
    Matrix(std::initializer_list<std::vector<double>> rows) : Matrix(std::vector(rows)) {}

    /// Copies the rows, or adopts them if given std::move(rows).
    explicit Matrix(std::vector<std::vector<double>> rows);

    Matrix(const Matrix& other) : Matrix(other.toArray()) {}
    Matrix(Matrix&&) noexcept = default;
    /// As assigning to a Java variable does, this leaves live views with the old elements.
    Matrix& operator=(Matrix other) noexcept;
    ~Matrix() override = default;

    /// Reads "1 2 3 | 4 5 6".
    static Matrix parseSimple(std::string_view text);

    [[nodiscard]] int getRowsCount() const override;
    [[nodiscard]] int getColsCount() const override;
    [[nodiscard]] double get(int row, int col) const override;
    Matrix& set(int row, int col, double value) override;
    [[nodiscard]] SharedMatrix share() const override;

private:
    /// Shared with live views only.
    using Storage = std::shared_ptr<std::vector<std::vector<double>>>;

    explicit Matrix(Storage rows) : rows_(std::move(rows)) {}
    [[nodiscard]] double& at(int row, int col) const;

    Storage rows_;
};

}  // namespace irg
