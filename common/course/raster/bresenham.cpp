#include "bresenham.hpp"

#include <cstdlib>
#include <utility>

namespace irg {

std::vector<Pixel> bresenham(Pixel start, Pixel end) {
    // Two swaps bring every line to one that runs left to right at no more than 45°.
    const bool isSteep = std::abs(end.y - start.y) > std::abs(end.x - start.x);
    if (isSteep) {
        std::swap(start.x, start.y);
        std::swap(end.x, end.y);
    }
    if (start.x > end.x) {
        std::swap(start, end);
    }
    const int dx = end.x - start.x;
    const int dy = std::abs(end.y - start.y);
    const int stepY = start.y < end.y ? 1 : -1;

    // How far the true line is past the middle between this row and the next, times 2·dx. It
    // starts half a pixel short, and grows by the slope dy/dx at each step.
    int error = -dx;
    std::vector<Pixel> pixels;
    pixels.reserve(dx + 1);
    for (int x = start.x, y = start.y; x <= end.x; ++x) {
        pixels.push_back(isSteep ? Pixel{y, x} : Pixel{x, y});
        error += 2 * dy;
        if (error >= 0) {
            error -= 2 * dx;
            y += stepY;
        }
    }
    return pixels;
}

}  // namespace irg
