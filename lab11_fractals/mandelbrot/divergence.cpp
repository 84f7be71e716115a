#include "divergence.hpp"

namespace lab11::mandelbrot {
namespace {

template <class Function>
Escape iterate(Function next, int maxLimit, Start start) {
    Complex z = start.z;
    for (int i = 1; i <= maxLimit; ++i) {
        z = next(z);
        if (z.modulusSquared() > start.radiusSquared) {
            return {i, z};
        }
    }
    return {};
}

}  // namespace

Escape divergenceTest(Complex c, int maxLimit, Start start) {
    return iterate([c](Complex z) { return z.squared() + c; }, maxLimit, start);
}

Escape divergenceTest2(Complex c, int maxLimit, Start start) {
    return iterate([c](Complex z) { return z.cubed() + c; }, maxLimit, start);
}

}  // namespace lab11::mandelbrot
