#include "cohen_sutherland.hpp"

#include <cmath>

namespace lab03 {
namespace {

irg::Pixel nearestPixel(glm::dvec2 point) {
    return {static_cast<int>(std::lround(point.x)), static_cast<int>(std::lround(point.y))};
}

}  // namespace

Outcode outcode(glm::dvec2 point, const Rectangle& area) {
    return (point.y < area.top ? above : 0) | (point.y > area.bottom ? below : 0) |
           (point.x > area.right ? rightOf : 0) | (point.x < area.left ? leftOf : 0);
}

glm::dvec2 crossing(const Segment& segment, Outcode code, const Rectangle& area) {
    // Always from the original ends, so that rounding errors cannot pile up from cut to cut.
    const auto [x0, y0] = segment.start;
    const double dx = segment.end.x - x0;
    const double dy = segment.end.y - y0;
    if ((code & (above | below)) != 0) {
        const double y = (code & above) != 0 ? area.top : area.bottom;
        return {x0 + dx * (y - y0) / dy, y};
    }
    const double x = (code & rightOf) != 0 ? area.right : area.left;
    return {x, y0 + dy * (x - x0) / dx};
}

std::optional<Segment> clip(const Segment& segment, const Rectangle& area) {
    glm::dvec2 start(segment.start.x, segment.start.y);
    glm::dvec2 end(segment.end.x, segment.end.y);
    while (true) {
        const Outcode startCode = outcode(start, area);
        const Outcode endCode = outcode(end, area);
        if ((startCode | endCode) == 0) {  // both ends are inside
            return Segment{nearestPixel(start), nearestPixel(end)};
        }
        if ((startCode & endCode) != 0) {  // both are beyond the same side
            return std::nullopt;
        }
        if (startCode != 0) {
            start = crossing(segment, startCode, area);
        } else {
            end = crossing(segment, endCode, area);
        }
    }
}

}  // namespace lab03
