#include "model.hpp"

#include <string_view>

namespace lab02 {
namespace {

struct NamedColor {
    std::string_view name;
    irg::Color color;
};

constexpr std::array<NamedColor, 6> palette{{
    {"red", irg::colors::red},
    {"green", irg::colors::green},
    {"blue", irg::colors::blue},
    {"cyan", irg::colors::cyan},
    {"yellow", irg::colors::yellow},
    {"magenta", irg::colors::magenta},
}};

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
    return palette.at(colorIndex).color;
}

std::string Model::modes() const {
    return std::string(palette.at(colorIndex).name);
}

}  // namespace lab02
