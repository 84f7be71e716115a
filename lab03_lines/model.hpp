// Lab 3's state (section 3.2 of the manual): the segments and the two flags.
#pragma once

#include <optional>
#include <vector>

#include "segment.hpp"

namespace lab03 {

struct Model {
    irg::Size size;
    std::vector<Segment> segments;
    std::optional<irg::Pixel> newStart;  ///< between a segment's two clicks
    irg::Pixel pointer;
    bool control = false;   ///< the manual's "kontrola"
    bool clipping = false;  ///< the manual's "odsijecanje"

    /// The first click starts a segment, and the second ends it.
    void addEnd(irg::Pixel position);

    /// The finished segments, and the one that follows the pointer.
    [[nodiscard]] std::vector<Segment> shownSegments() const;

    /// Half the window's width and height, in its middle.
    [[nodiscard]] Rectangle clipArea() const;
};

}  // namespace lab03
