#include "reflection.hpp"

namespace lab01 {

irg::Vector reflect(const irg::IVector& m, const irg::IVector& axis) {
    const irg::Vector n = axis.nNormalize();
    return n.nScalarMultiply(2 * m.scalarProduct(n)).nSub(m);
}

}  // namespace lab01
