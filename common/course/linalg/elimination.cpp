#include "elimination.hpp"

#include <cmath>
#include <cstddef>
#include <limits>

namespace irg {
namespace {

/// A row of the system [A | I], which elimination turns into [I | A⁻¹].
struct Row {
    std::vector<double> elements;
    /// The size of all that was added to each element. Cancellation leaves a rounding error in
    /// proportion to it, and an element within that error is really 0, at any scale.
    std::vector<double> turnover;

    [[nodiscard]] double sizeAt(std::size_t col) const {
        const double error =
            16 * std::numeric_limits<double>::epsilon() * static_cast<double>(elements.size());
        return std::abs(elements[col]) > error * turnover[col] ? std::abs(elements[col]) : 0;
    }

    void subtract(double factor, const Row& other) {
        for (std::size_t col = 0; col < elements.size(); ++col) {
            elements[col] -= factor * other.elements[col];
            turnover[col] += std::abs(factor * other.elements[col]);
        }
    }
};

}  // namespace

Elimination eliminate(Rows a) {
    const std::size_t n = a.size();
    std::vector<Row> rows;
    for (std::size_t i = 0; i < n; ++i) {
        a[i].resize(2 * n);
        a[i][n + i] = 1;
        rows.push_back({std::move(a[i]), std::vector<double>(2 * n)});
    }

    double determinant = 1;
    for (std::size_t col = 0; col < n; ++col) {
        for (std::size_t i = col + 1; i < n; ++i) {  // the largest candidate becomes the pivot
            if (rows[i].sizeAt(col) > rows[col].sizeAt(col)) {
                std::swap(rows[i], rows[col]);
                determinant = -determinant;
            }
        }
        if (rows[col].sizeAt(col) == 0) {
            return {};
        }
        const double pivot = rows[col].elements[col];
        determinant *= pivot;
        for (std::size_t i = 0; i < n; ++i) {
            if (i != col && rows[i].sizeAt(col) > 0) {
                rows[i].subtract(rows[i].elements[col] / pivot, rows[col]);
            }
        }
    }

    Rows inverse(n, std::vector<double>(n));
    for (std::size_t i = 0; i < n; ++i) {
        for (std::size_t col = 0; col < n; ++col) {
            inverse[i][col] = rows[i].elements[n + col] / rows[i].elements[i];
        }
    }
    return {determinant, std::move(inverse)};
}

}  // namespace irg
