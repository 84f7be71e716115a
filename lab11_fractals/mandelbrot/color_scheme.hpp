// The two colour schemes of section 11.2.1. `n` is what a divergence test found.
#pragma once

#include "image/color.hpp"

namespace lab11::mandelbrot {

/// Black where no divergence was found, white elsewhere.
irg::Color colorScheme1(int n);

/// Black where no divergence was found; elsewhere a colour that tells how soon it was.
irg::Color colorScheme2(int n, int maxLimit);

}  // namespace lab11::mandelbrot
