#include "linear_system.hpp"

#include "linalg/views.hpp"

namespace lab01 {

irg::Vector solve(const irg::IMatrix& a, const irg::IVector& r) {
    return a.nInvert().nMultiply(r.toColumnMatrix(true)).toVector(true).copy();
}

}  // namespace lab01
