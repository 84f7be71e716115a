#include "model.hpp"

#include "point_test.hpp"

namespace lab04 {
namespace {

Polygon withVertex(Polygon polygon, irg::Pixel vertex) {
    polygon.push_back(vertex);
    return polygon;
}

void addVertex(Model& model, irg::Pixel vertex) {
    const Polygon grown = withVertex(model.polygon, vertex);
    if (model.convexity && !isConvex(grown)) {
        model.console << "Vertex (" << vertex.x << ", " << vertex.y
                      << ") is rejected: the polygon would not be convex.\n";
    } else {
        model.polygon = grown;
    }
}

bool flagsMayChange(const Model& model) {
    if (model.state != State::Defining) {
        model.console << "The flags can be changed only in state 1.\n";
    }
    return model.state == State::Defining;
}

}  // namespace

void Model::click(irg::Pixel position) {
    if (state == State::Defining) {
        addVertex(*this, position);
    } else {
        console << "(" << position.x << ", " << position.y
                << "): " << nameOf(locate(position, polygon)) << '\n';
    }
}

void Model::toggleFilling() {
    if (flagsMayChange(*this)) {
        filling = !filling;
    }
}

void Model::toggleConvexity() {
    if (!flagsMayChange(*this)) {
        return;
    }
    if (isConvex(polygon)) {
        convexity = !convexity;
    } else {
        console << "Convexity cannot be turned on: the polygon is already concave.\n";
    }
}

void Model::nextState() {
    if (state == State::Defining) {
        state = State::Testing;
    } else {
        state = State::Defining;
        polygon.clear();
        filling = false;
        convexity = false;
    }
}

Polygon Model::shownPolygon() const {
    return state == State::Defining && !polygon.empty() ? withVertex(polygon, pointer) : polygon;
}

}  // namespace lab04
