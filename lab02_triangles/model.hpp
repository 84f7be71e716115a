// Lab 2's state (section 2.3 of the manual): the finished triangles, the one being entered, and
// the current colour.
#pragma once

#include <array>
#include <cstddef>
#include <vector>

#include "image/color.hpp"
#include "image/pixel.hpp"

namespace lab02 {

struct Triangle {
    std::array<irg::Pixel, 3> vertices;
    irg::Color color;
};

struct Model {
    irg::Size size;
    std::vector<Triangle> triangles;
    std::vector<irg::Pixel> newVertices;  ///< of the triangle being entered: none, one or two
    irg::Pixel pointer;
    std::size_t colorIndex = 0;

    /// Every third vertex finishes a triangle in the current colour.
    void addVertex(irg::Pixel position);
    void nextColor();
    void previousColor();

    [[nodiscard]] irg::Color color() const;
};

}  // namespace lab02
