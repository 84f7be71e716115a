#include "display.hpp"

namespace lab11::ifs {

void display(const System& system, Random& random, irg::Image& picture) {
    for (int i = 0; i < system.pointsNumber; ++i) {
        const Point point = makePoint(system, random);
        const irg::Pixel pixel = system.placement.pixelOf(point, picture.size());
        if (picture.size().contains(pixel)) {
            picture[pixel] = irg::colors::black;
        }
    }
}

}  // namespace lab11::ifs
