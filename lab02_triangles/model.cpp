#include "model.hpp"

namespace lab02 {
namespace {

using namespace irg::colors;
constexpr std::array<irg::Color, 6> palette{red, green, blue, cyan, yellow, magenta};

}  // namespace

void Model::addVertex(irg::Pixel position) {
    newVertices.push_back(position);
    if (newVertices.size() == 3) {
        triangles.push_back({{newVertices[0], newVertices[1], newVertices[2]}, color()});
        newVertices.clear();
    }
}

void Model::nextColor() {
    colorIndex = (colorIndex + 1) % palette.size();
}

void Model::previousColor() {
    colorIndex = (colorIndex + palette.size() - 1) % palette.size();
}

irg::Color Model::color() const {
    return palette.at(colorIndex);
}

}  // namespace lab02
