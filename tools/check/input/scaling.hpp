// Fits a check to the size of a window.
#pragma once

#include <algorithm>

#include "events/event.hpp"

namespace check {

/// Positions in a check file are for a window of this size, and are scaled to the real one.
inline constexpr irg::Size nominalSize{640, 480};

inline irg::Pixel scaled(irg::Pixel position, irg::Size window) {
    return {position.x * window.width / nominalSize.width,
            position.y * window.height / nominalSize.height};
}

/// The event with its position, or its size, scaled from the nominal window to a real one.
inline irg::Event scaled(irg::Event event, irg::Size window) {
    std::visit(
        [window](auto& kind) {
            if constexpr (requires { kind.position; }) {
                kind.position = scaled(kind.position, window);
            } else if constexpr (requires { kind.size; }) {
                const irg::Pixel corner =
                    scaled(irg::Pixel{kind.size.width, kind.size.height}, window);
                kind.size = {std::max(corner.x, 1), std::max(corner.y, 1)};
            }
        },
        event);
    return event;
}

}  // namespace check
