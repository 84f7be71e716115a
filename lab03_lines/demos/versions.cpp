#include "versions.hpp"

#include <algorithm>
#include <cmath>

#include "raster/bresenham.hpp"

namespace lab03 {
namespace {

/// All that the versions differ in.
struct Rule {
    double firstError = 0;
    double growth = 0;  ///< of the error, in each column
    double threshold = 0;
    double row = 1;   ///< what one row is worth in the error's units
    double rise = 1;  ///< of y, when the error reaches the threshold
};

std::vector<Plot> follow(const Rule& rule, const Segment& segment) {
    std::vector<Plot> plots;
    double y = segment.start.y;
    double error = rule.firstError;
    for (int x = segment.start.x; x <= segment.end.x; ++x) {
        plots.push_back({{x, static_cast<int>(std::lround(y))}, error});
        error += rule.growth;
        if (error >= rule.threshold) {
            error -= rule.row;
            y += rule.rise;
        }
    }
    return plots;
}

/// A vertical segment has one column, so its slope is never used.
double slopeOf(const Segment& segment) {
    const double dx = segment.end.x - segment.start.x;
    return dx == 0 ? 0 : (segment.end.y - segment.start.y) / dx;
}

}  // namespace

std::vector<Plot> basicLine(const Segment& segment) {
    return follow({.growth = slopeOf(segment), .threshold = 0.5}, segment);
}

std::vector<Plot> tangentLine(const Segment& segment) {
    const double slope = slopeOf(segment);
    return follow({.growth = slope, .threshold = 0.5, .rise = slope}, segment);
}

std::vector<Plot> decimalLine(const Segment& segment) {
    return follow({.firstError = -0.5, .growth = slopeOf(segment)}, segment);
}

std::vector<Plot> integerLine(const Segment& segment) {
    const double dx = segment.end.x - segment.start.x;
    const double dy = segment.end.y - segment.start.y;
    return follow({.firstError = -dx, .growth = 2 * dy, .row = 2 * dx}, segment);
}

std::vector<Plot> allOctantsLine(const Segment& segment) {
    const std::vector<irg::Pixel> pixels = irg::bresenham(segment.start, segment.end);
    const auto longAndShortWayTo = [&](irg::Pixel pixel) {
        const int x = std::abs(pixel.x - pixels.front().x);
        const int y = std::abs(pixel.y - pixels.front().y);
        return std::pair(std::max(x, y), std::min(x, y));
    };
    const auto [dx, dy] = longAndShortWayTo(pixels.back());
    std::vector<Plot> plots;
    for (const irg::Pixel pixel : pixels) {
        const auto [steps, rises] = longAndShortWayTo(pixel);
        plots.push_back({pixel, 2.0 * (dy * steps - dx * rises) - dx});
    }
    return plots;
}

}  // namespace lab03
