// Write the functions marked TASK. You may add functions and files of your own.
// The types are declared in headers/lab04_polygons/point_test.hpp.
#include "point_test.hpp"

namespace lab04 {
namespace {

bool isInBox(irg::Pixel point, const Box& box) {
    return point.x >= box.least.x && point.x <= box.most.x && point.y >= box.least.y &&
           point.y <= box.most.y;
}

}  // namespace

Relation locate(irg::Pixel point, const Polygon& polygon) {
    irg::unwritten("point-in-polygon");  // Replace this line with your code.
}

std::string_view nameOf(Relation relation) {
    return relation == Relation::Inside      ? "inside"
           : relation == Relation::OnTheEdge ? "on the edge"
                                             : "outside";
}

}  // namespace lab04
