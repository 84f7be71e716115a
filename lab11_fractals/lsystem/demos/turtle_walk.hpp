// The turtle at work, one symbol at a time: its trail so far, where it looks, and its stack.
#pragma once

#include <cstddef>

#include "../extras/viewer.hpp"
#include "sketch/sketch.hpp"

namespace lab11::lsystem {

/// Of the whole trail, under the part that has been walked.
inline constexpr irg::Color faintInk{205, 205, 205};

struct TurtleWalk {
    std::size_t symbolsRead = 0;

    /// One symbol forward or back, within the scene's word.
    void step(const Scene& scene, int direction);

    [[nodiscard]] irg::Sketch sketch(const Scene& scene) const;
};

}  // namespace lab11::lsystem
