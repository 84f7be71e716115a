#include "bezier.hpp"

namespace irg {

std::vector<double> bernsteinWeights(std::size_t degree, double t) {
    // Raises the degree one at a time, as in Pascal's triangle, so that no factorial can overflow:
    // b(i, n) = (1 - t) · b(i, n - 1) + t · b(i - 1, n - 1).
    std::vector<double> weights(degree + 1);
    weights[0] = 1;
    for (std::size_t n = 1; n <= degree; ++n) {
        for (std::size_t i = n; i > 0; --i) {
            weights[i] = (1 - t) * weights[i] + t * weights[i - 1];
        }
        weights[0] *= 1 - t;
    }
    return weights;
}

}  // namespace irg
