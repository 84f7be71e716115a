// Lab 8's state (section 8.2 of the manual): the control polygon, and the vertex being dragged.
#pragma once

#include <cstddef>
#include <optional>
#include <ostream>
#include <string_view>

#include "image/pixel.hpp"

#include "interpolation.hpp"

namespace lab08 {

/// Drawing a curve takes time in proportion to the square of the count.
inline constexpr std::size_t mostPoints = 2000;

inline constexpr std::string_view distrust =
    "Too many points: the interpolating curve cannot be trusted, and is not drawn.";

struct Model {
    std::ostream& console;
    irg::Size size;
    Points points;
    std::optional<std::size_t> grabbed;
    /// The interpolating curve's own control polygon; empty while there is no such curve.
    Points interpolating;
    bool isTrusted = true;  ///< false if there is none because the numbers gave out

    void addPoint(irg::Pixel position);
    void clear();

    void grabNearest(irg::Pixel position);
    void dragTo(irg::Pixel position);
};

}  // namespace lab08
