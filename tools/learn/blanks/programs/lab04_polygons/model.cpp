// Its functions are declared in headers/lab04_polygons/model.hpp.
#include "model.hpp"

#include "point_test.hpp"

namespace lab04 {

void Model::click(irg::Pixel position) {
    irg::unwritten("program-4");  // Replace this line with your code.
}

void Model::toggleFilling() {
    irg::unwritten("program-4");  // Replace this line with your code.
}

void Model::toggleConvexity() {
    irg::unwritten("program-4");  // Replace this line with your code.
}

void Model::nextState() {
    irg::unwritten("program-4");  // Replace this line with your code.
}

Polygon Model::shownPolygon() const {
    irg::unwritten("program-4");  // Replace this line with your code.
}

}  // namespace lab04
