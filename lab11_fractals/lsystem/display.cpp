#include "display.hpp"

#include <string>

#include "raster/bresenham.hpp"

#include "rewriting.hpp"
#include "turtle.hpp"

namespace lab11::lsystem {

irg::Image display(const Model& model) {
    const auto& [size, system] = model;
    const std::string word = generate(system);
    const Turtle turtle = walk(word, system);

    Bounds bounds;
    for (const Segment& segment : turtle.trail) {
        bounds.include(segment.from);
        bounds.include(segment.to);
    }
    const Placement placement = fitted(bounds, size);

    irg::Image picture(size, irg::colors::white);
    for (const Segment& segment : turtle.trail) {
        const irg::Pixel from = placement.pixelOf(segment.from, size);
        const irg::Pixel to = placement.pixelOf(segment.to, size);
        for (const irg::Pixel pixel : irg::bresenham(from, to)) {
            if (size.contains(pixel)) {
                picture[pixel] = irg::colors::black;
            }
        }
    }
    return picture;
}

}  // namespace lab11::lsystem
