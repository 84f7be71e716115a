// A system of n linear equations in n unknowns (section 1.2.2).
#pragma once

#include "linalg/matrix.hpp"
#include "linalg/vector.hpp"

namespace lab01 {

/// The v with A·v = r. Throws irg::SingularMatrixException if there is not exactly one.
irg::Vector solve(const irg::IMatrix& a, const irg::IVector& r);

}  // namespace lab01
