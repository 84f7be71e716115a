#include "scanline_fill.hpp"

#include <algorithm>
#include <cmath>

namespace lab04 {

double crossingOf(const Edge& edge, int y) {
    return static_cast<double>(-edge.b * y - edge.c) / static_cast<double>(edge.a);
}

std::vector<Span> fillConvex(const Polygon& polygon) {
    if (polygon.empty()) {
        return {};
    }
    const Box box = boxAround(polygon);
    const std::vector<Edge> edges = inwardEdges(polygon);
    std::vector<Span> spans;
    for (int y = box.least.y; y <= box.most.y; ++y) {
        double l = box.least.x;
        double d = box.most.x;
        for (const Edge& edge : edges) {
            if (isLeftEdge(edge)) {
                l = std::max(l, crossingOf(edge, y));
            } else if (isRightEdge(edge)) {
                d = std::min(d, crossingOf(edge, y));
            }
        }
        if (std::ceil(l) <= std::floor(d)) {
            spans.push_back({y, static_cast<int>(std::ceil(l)), static_cast<int>(std::floor(d))});
        }
    }
    return spans;
}

}  // namespace lab04
