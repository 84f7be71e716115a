#include "divergence.hpp"

namespace lab11::mandelbrot {

int divergenceTest(Complex c, int maxLimit) {
    Complex z{0, 0};
    for (int n = 1; n <= maxLimit; ++n) {
        z = z.squared() + c;
        if (z.modulusSquared() > 4) {
            return n;
        }
    }
    return -1;
}

int divergenceTest2(Complex c, int maxLimit) {
    Complex z{0, 0};
    for (int n = 1; n <= maxLimit; ++n) {
        z = z.cubed() + c;
        if (z.modulusSquared() > 4) {
            return n;
        }
    }
    return -1;
}

}  // namespace lab11::mandelbrot
