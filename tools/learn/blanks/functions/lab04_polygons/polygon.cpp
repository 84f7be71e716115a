// Write the functions marked TASK. You may add functions and files of your own.
// The types are declared in headers/lab04_polygons/polygon.hpp.
#include "polygon.hpp"

#include <algorithm>

namespace lab04 {

Edge Edge::through(irg::Pixel start, irg::Pixel end) {
    irg::unwritten("edges");  // Replace this line with your code.
}

bool isClockwise(const Polygon& polygon) {
    irg::unwritten("edges");  // Replace this line with your code.
}

std::vector<Edge> edgesOf(const Polygon& polygon) {
    std::vector<Edge> edges;
    for (std::size_t i = 0; i < polygon.size(); ++i) {
        const irg::Pixel next = polygon[(i + 1) % polygon.size()];
        if (polygon[i] != next) {
            edges.push_back(Edge::through(polygon[i], next));
        }
    }
    return edges;
}

std::vector<Edge> inwardEdges(const Polygon& polygon) {
    std::vector<Edge> edges = edgesOf(polygon);
    if (!isClockwise(polygon)) {
        for (Edge& edge : edges) {
            edge = {-edge.a, -edge.b, -edge.c};
        }
    }
    return edges;
}

bool isConvex(const Polygon& polygon) {
    irg::unwritten("convexity");  // Replace this line with your code.
}

bool hasArea(const Polygon& polygon) {
    const std::vector<Edge> edges = edgesOf(polygon);
    return !edges.empty() && std::ranges::any_of(polygon, [&](irg::Pixel vertex) {
        return edges.front().valueAt(vertex) != 0;
    });
}

Box boxAround(const Polygon& polygon) {
    const auto [left, right] = std::ranges::minmax(polygon, {}, &irg::Pixel::x);
    const auto [top, bottom] = std::ranges::minmax(polygon, {}, &irg::Pixel::y);
    return {{left.x, top.y}, {right.x, bottom.y}};
}

}  // namespace lab04
