#include "color_scheme.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>

namespace lab11::mandelbrot {
namespace {

irg::Color rgb(int red, int green, int blue) {
    return {static_cast<std::uint8_t>(red), static_cast<std::uint8_t>(green),
            static_cast<std::uint8_t>(blue)};
}

/// Rises from 0 toward 255 in `period` steps, and starts again.
int sawtooth(int step, int period) {
    return step % period * 255 / period;
}

}  // namespace

irg::Color colorScheme1(int n) {
    return n == -1 ? irg::colors::black : irg::colors::white;
}

irg::Color colorScheme2(int n, int maxLimit) {
    if (n == -1) {
        return irg::colors::black;
    }
    if (maxLimit < 16) {
        const int last = std::max(maxLimit, 2);  // the formula would divide by 0 for a limit of 1
        const int red = static_cast<int>(std::lround((n - 1) / (last - 1.0) * 255));
        return rgb(red, 255 - red, sawtooth(n - 1, last / 2));
    }
    const int lim = std::min(maxLimit, 32);
    // Red stops at 255, as it does when glColor3f is given more than 1.
    const int red = std::min(n - 1, lim) * 255 / lim;
    return rgb(red, sawtooth(n - 1, lim / 4), sawtooth(n - 1, lim / 8));
}

}  // namespace lab11::mandelbrot
