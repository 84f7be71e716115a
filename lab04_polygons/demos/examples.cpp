#include "examples.hpp"

namespace lab04 {
namespace {

Polygon onScreen(Polygon upward, irg::Size picture) {
    for (irg::Pixel& vertex : upward) {
        vertex.y = flipped(vertex.y, picture);
    }
    return upward;
}

}  // namespace

Polygon figurePolygon(irg::Size picture) {
    return onScreen({{146, 205},
                     {165, 286},
                     {280, 334},
                     {496, 210},
                     {453, 109},
                     {342, 56},
                     {232, 71},
                     {175, 119}},
                    picture);
}

Polygon concavePolygon(irg::Size picture) {
    return onScreen({{90, 70}, {130, 350}, {280, 200}, {470, 300}, {520, 50}}, picture);
}

}  // namespace lab04
