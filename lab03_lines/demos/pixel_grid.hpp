// A few pixels, magnified, on which a version of Bresenham's algorithm runs step by step. As in the
// course's formulas, (0, 0) is at the bottom left and y grows upward.
#pragma once

#include <cstddef>

#include "../segment.hpp"
#include "sketch/sketch.hpp"

namespace lab03 {

class PixelGrid {
public:
    PixelGrid();

    void nextVersion();
    void nextExample();
    void step(int direction) { step_ += direction; }

    /// Clicks place the segment's start and its end in turn.
    void click(irg::Pixel position, irg::Size picture);

    [[nodiscard]] irg::Sketch sketch(irg::Size picture) const;

private:
    Segment segment_;
    std::size_t version_ = 0;
    std::size_t example_ = 0;
    int step_ = -1;
    bool awaitsEnd_ = false;
};

}  // namespace lab03
