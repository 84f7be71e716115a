#include "window_scale.hpp"

#include <algorithm>
#include <cmath>

namespace irg {
namespace {

/// Scales are whole quarters, as desktops offer them, and so their products are exact.
double inQuarters(double scale) {
    return std::max(1.0, std::floor(4 * scale) / 4);
}

}  // namespace

WindowScale scaleFor(const Desktop& desktop, Size picture, int beside, SizedBy sizedBy) {
    const auto mostGrowth = [&](int width, double taken) {
        return std::min((desktop.room.width - taken) / width,
                        static_cast<double>(desktop.room.height) / picture.height);
    };
    const double wanted = inQuarters(desktop.scale + 0.125);
    const double fitting = std::min(wanted, inQuarters(mostGrowth(picture.width + beside, 0)));
    // Magnified by a whole number, all pixels stay alike. More pixels make up the rest.
    const double zoom = sizedBy == SizedBy::Events    ? fitting
                        : sizedBy == SizedBy::Program ? std::floor(fitting)
                                                      : 1;
    const double rest = inQuarters(fitting / zoom);
    const double text = sizedBy == SizedBy::Option ? wanted : rest;
    const double growth = std::min(sizedBy == SizedBy::Option ? 1 : rest,
                                   mostGrowth(picture.width, beside * text * zoom) / zoom);
    const auto grown = [&](int side) {
        return static_cast<int>(std::clamp<long>(std::lround(side * growth), 1, longestSide));
    };
    return {{grown(picture.width), grown(picture.height)}, zoom, text};
}

}  // namespace irg
