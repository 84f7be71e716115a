// The lesson: does the sequence z ← z² + c, or z ← z³ + c, run away?
#pragma once

#include "complex.hpp"

namespace lab11::mandelbrot {

/// Where a sequence starts, and the circle from outside which it cannot return. The Mandelbrot
/// set's are 0 and the circle of radius 2; only Julia sets have others.
struct Start {
    Complex z;
    double radiusSquared = 4;
};

struct Escape {
    int n = -1;  ///< the first i ≥ 1 with z_i outside the circle; -1 if none is up to maxLimit
    Complex z;   ///< z_n
};

Escape divergenceTest(Complex c, int maxLimit, Start start = {});

/// The same for z³ + c.
Escape divergenceTest2(Complex c, int maxLimit, Start start = {});

}  // namespace lab11::mandelbrot
