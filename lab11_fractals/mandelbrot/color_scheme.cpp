#include "color_scheme.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>

namespace lab11::mandelbrot {
namespace {

irg::Color rgb(int r, int g, int b) {
    return {static_cast<std::uint8_t>(r), static_cast<std::uint8_t>(g),
            static_cast<std::uint8_t>(b)};
}

}  // namespace

irg::Color colorScheme1(int n) {
    if (n == -1) {
        return irg::colors::black;
    }
    return irg::colors::white;
}

irg::Color colorScheme2(int n, int maxLimit) {
    if (n == -1) {
        return irg::colors::black;
    }
    if (maxLimit < 16) {
        const int lim = std::max(maxLimit, 2);  // the formula would divide by 0 for a limit of 1
        const int r = static_cast<int>(std::lround((n - 1) / (lim - 1.0) * 255));
        const int g = 255 - r;
        const int b = (n - 1) % (lim / 2) * 255 / (lim / 2);
        return rgb(r, g, b);
    }
    const int lim = std::min(maxLimit, 32);
    const int r = std::min(n - 1, lim) * 255 / lim;  // it stops at 255, as glColor3f does at 1
    const int g = (n - 1) % (lim / 4) * 255 / (lim / 4);
    const int b = (n - 1) % (lim / 8) * 255 / (lim / 8);
    return rgb(r, g, b);
}

}  // namespace lab11::mandelbrot
