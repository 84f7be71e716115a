#include "fast_trail.hpp"

#include <cmath>
#include <cstdlib>

#include "painter/painter.hpp"
#include "raster/bresenham.hpp"

#include "expansion.hpp"
#include "fast_turtle.hpp"
#include "fractint_turtle.hpp"

namespace lab11::lsystem {
namespace {

/// `visit` gets each segment and its colour.
template <class AnyTurtle, class Visit>
void follow(const Figure& system, const std::function<bool()>& isCancelled, Visit visit) {
    constexpr unsigned symbolsBetweenLooks = 1 << 16;
    unsigned count = 0;
    AnyTurtle turtle(system);
    expand(system, system.depth, [&](char symbol) {
        if (const auto segment = turtle.obey(symbol)) {
            visit(*segment, turtle.ink());
        }
        return ++count % symbolsBetweenLooks != 0 || !isCancelled();
    });
}

template <class Visit>
void forEachSegment(const Figure& system, const std::function<bool()>& isCancelled, Visit visit) {
    if (system.needsFractintTurtle) {
        follow<FractintTurtle>(system, isCancelled, visit);
    } else {
        follow<FastTurtle>(system, isCancelled, visit);
    }
}

void drawLine(irg::Image& image, irg::Pixel from, irg::Pixel to, irg::Color ink) {
    if (!image.size().contains(from) || !image.size().contains(to)) {
        return;  // only when the bounds were cancelled
    }
    // The millions of segments of a late generation are all this short.
    if (std::abs(to.x - from.x) <= 1 && std::abs(to.y - from.y) <= 1) {
        image[from] = image[to] = ink;
        return;
    }
    for (const irg::Pixel pixel : irg::bresenham(from, to)) {
        image[pixel] = ink;
    }
}

}  // namespace

Bounds boundsOf(const Figure& system, const std::function<bool()>& isCancelled) {
    Bounds bounds;
    forEachSegment(system, isCancelled, [&](const Segment& segment, irg::Color) {
        bounds.include(segment.from);
        bounds.include(segment.to);
    });
    return bounds;
}

double lengthOf(const Figure& system) {
    double length = 0;
    const auto add = [&](const Segment& segment, irg::Color) {
        length += std::hypot(segment.to.x - segment.from.x, segment.to.y - segment.from.y);
    };
    forEachSegment(
        system, [] { return false; }, add);
    return length;
}

irg::Image displayFast(const Figure& system, irg::Size size,
                       const std::function<bool()>& isCancelled) {
    const Placement placement = fitted(boundsOf(system, isCancelled), size);
    irg::Image image = irg::largeImage(size);
    std::ranges::fill(image.pixels(), irg::colors::white);
    forEachSegment(system, isCancelled, [&](const Segment& segment, irg::Color ink) {
        drawLine(image, placement.pixelOf(segment.from, size), placement.pixelOf(segment.to, size),
                 ink);
    });
    return image;
}

}  // namespace lab11::lsystem
