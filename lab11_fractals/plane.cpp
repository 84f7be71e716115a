#include "plane.hpp"

namespace lab11 {

Placement fitted(const Bounds& bounds, irg::Size size) {
    constexpr double shareOfWindow = 0.92;
    constexpr double smallestExtent = 1e-9;  // a line or a single point has no area to fit
    // A centre exactly between two pixels would let rounding errors break a straight line in two.
    constexpr double nudge = 1e-3;

    const Point room{size.width - 1.0, size.height - 1.0};
    const double scale =
        shareOfWindow * std::min(room.x / std::max(bounds.most.x - bounds.least.x, smallestExtent),
                                 room.y / std::max(bounds.most.y - bounds.least.y, smallestExtent));
    const Point center{(bounds.least.x + bounds.most.x) / 2, (bounds.least.y + bounds.most.y) / 2};
    return {scale, room.x / 2 - scale * center.x + nudge,  //
            scale, room.y / 2 - scale * center.y + nudge};
}

}  // namespace lab11
