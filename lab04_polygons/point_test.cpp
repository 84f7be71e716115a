#include "point_test.hpp"

namespace lab04 {
namespace {

bool isInBox(irg::Pixel point, const Box& box) {
    return point.x >= box.least.x && point.x <= box.most.x && point.y >= box.least.y &&
           point.y <= box.most.y;
}

}  // namespace

Relation locate(irg::Pixel point, const Polygon& polygon) {
    // The edges alone would not close off a polygon that is only a segment or a point.
    if (polygon.empty() || !isInBox(point, boxAround(polygon))) {
        return Relation::Outside;
    }
    const std::vector<Edge> edges = inwardEdges(polygon);
    bool touches = edges.empty();
    for (const Edge& edge : edges) {
        if (edge.valueAt(point) < 0) {
            return Relation::Outside;
        }
        touches = touches || edge.valueAt(point) == 0;
    }
    return touches ? Relation::OnTheEdge : Relation::Inside;
}

std::string_view nameOf(Relation relation) {
    return relation == Relation::Inside      ? "inside"
           : relation == Relation::OnTheEdge ? "on the edge"
                                             : "outside";
}

}  // namespace lab04
