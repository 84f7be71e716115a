// Gauss-Jordan elimination with partial pivoting: the determinant and the inverse in O(n³), where
// expanding by cofactors takes O(n!).
#pragma once

#include <optional>
#include <vector>

namespace irg {

using Rows = std::vector<std::vector<double>>;

struct Elimination {
    double determinant = 0;
    std::optional<Rows> inverse;  ///< none for a singular matrix
};

/// `a` must be square.
Elimination eliminate(Rows a);

}  // namespace irg
