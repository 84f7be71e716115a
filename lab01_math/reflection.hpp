// The mirror image of one vector about another (section 1.2.4).
#pragma once

#include "linalg/vector.hpp"

namespace lab01 {

/// r = 2·(m·n)·n - m, with n at length 1. Any dimension; `axis` must not be the zero vector.
irg::Vector reflect(const irg::IVector& m, const irg::IVector& axis);

}  // namespace lab01
