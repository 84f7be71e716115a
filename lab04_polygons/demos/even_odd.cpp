#include "even_odd.hpp"

#include <algorithm>
#include <cmath>

namespace lab04 {

std::vector<double> crossingsOfRow(const Polygon& polygon, int row) {
    std::vector<double> crossings;
    for (std::size_t i = 0; i < polygon.size(); ++i) {
        const irg::Pixel start = polygon[i];
        const irg::Pixel end = polygon[(i + 1) % polygon.size()];
        if ((start.y < row) != (end.y < row)) {
            crossings.push_back(crossingOf(Edge::through(start, end), row));
        }
    }
    std::ranges::sort(crossings);
    return crossings;
}

Relation locateByRay(irg::Pixel point, const Polygon& polygon) {
    for (std::size_t i = 0; i < polygon.size(); ++i) {
        const Polygon edge{polygon[i], polygon[(i + 1) % polygon.size()]};
        if (locate(point, edge) == Relation::OnTheEdge) {
            return Relation::OnTheEdge;
        }
    }
    const auto count = std::ranges::count_if(crossingsOfRow(polygon, point.y),
                                             [&](double x) { return x > point.x; });
    return count % 2 == 1 ? Relation::Inside : Relation::Outside;
}

std::vector<Span> fillEvenOdd(const Polygon& polygon) {
    std::vector<Span> spans;
    const Box box = polygon.empty() ? Box{} : boxAround(polygon);
    for (int row = box.least.y; row <= box.most.y; ++row) {
        const std::vector<double> crossings = crossingsOfRow(polygon, row);
        for (std::size_t i = 0; i + 1 < crossings.size(); i += 2) {
            const Span span{row, static_cast<int>(std::ceil(crossings[i])),
                            static_cast<int>(std::floor(crossings[i + 1]))};
            if (span.left <= span.right) {
                spans.push_back(span);
            }
        }
    }
    return spans;
}

}  // namespace lab04
