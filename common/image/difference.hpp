// Where two pictures disagree, and a picture of that.
#pragma once

#include <vector>

#include "image/image.hpp"

namespace irg {

/// The largest difference in a channel.
int distance(Color first, Color second);

struct Mismatch {
    std::vector<Pixel> lacking;  ///< not drawn, or too dark
    std::vector<Pixel> surplus;  ///< drawn where nothing should be, or too bright

    [[nodiscard]] double count() const {
        return static_cast<double>(lacking.size() + surplus.size());
    }
};

/// The pixels of either picture that have no colour within `levels` of theirs within `reach` pixels
/// in the other. The pictures must be of one size.
Mismatch mismatchOf(const Image& actual, const Image& expected, int reach, int levels);

/// What is lacking in blue and the surplus in red, over a pale `expected`.
Image pictureOf(const Mismatch& mismatch, const Image& expected, Color background);

}  // namespace irg
