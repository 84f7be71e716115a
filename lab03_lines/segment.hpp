// The shapes of lab 3, in pixels from the top left corner of the window.
#pragma once

#include "image/pixel.hpp"

namespace lab03 {

struct Segment {
    irg::Pixel start;
    irg::Pixel end;

    bool operator==(const Segment&) const = default;
};

/// All four sides belong to it.
struct Rectangle {
    int left = 0;
    int top = 0;
    int right = 0;
    int bottom = 0;
};

}  // namespace lab03
