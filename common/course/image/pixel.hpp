// Positions and sizes on the screen, in whole pixels.
#pragma once

namespace irg {

/// As GLUT reports it: (0, 0) is the top left pixel, and y grows downward.
struct Pixel {
    int x = 0;
    int y = 0;

    bool operator==(const Pixel&) const = default;
};

struct Size {
    int width = 0;
    int height = 0;

    [[nodiscard]] constexpr bool contains(Pixel pixel) const {
        return pixel.x >= 0 && pixel.x < width && pixel.y >= 0 && pixel.y < height;
    }

    bool operator==(const Size&) const = default;
};

/// The longest side of a picture or a window.
inline constexpr int longestSide = 16384;

}  // namespace irg
