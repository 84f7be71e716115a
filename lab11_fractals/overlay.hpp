// What a demonstration puts over the painted picture. It is plain data, in pixels from the top
// left.
#pragma once

#include <vector>

#include "image/annotations.hpp"

#include "plane.hpp"

namespace lab11 {

struct Box {
    irg::Pixel corner;
    irg::Size size;
    irg::Color color;
};

/// Straight lines from each point to the next.
struct Stroke {
    std::vector<Point> points;
    irg::Color color;
    float width = 1.5;
};

struct Dot {
    Point center;
    irg::Color color;
    float diameter = 6;
};

struct Overlay {
    std::vector<Box> boxes;
    std::vector<Stroke> strokes;
    std::vector<Dot> dots;
    irg::Annotations text;

    [[nodiscard]] bool hasShapes() const {
        return !boxes.empty() || !strokes.empty() || !dots.empty();
    }
};

inline Point centerOf(irg::Pixel pixel) {
    return {static_cast<double>(pixel.x), static_cast<double>(pixel.y)};
}

}  // namespace lab11
