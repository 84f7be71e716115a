// A colour as the screen holds it: 8 bits each of red, green and blue.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace irg {

struct Color {
    std::uint8_t r = 0;
    std::uint8_t g = 0;
    std::uint8_t b = 0;

    bool operator==(const Color&) const = default;
};

namespace colors {
inline constexpr Color black{0, 0, 0};
inline constexpr Color white{255, 255, 255};
inline constexpr Color red{255, 0, 0};
inline constexpr Color green{0, 255, 0};
inline constexpr Color blue{0, 0, 255};
inline constexpr Color cyan{0, 255, 255};
inline constexpr Color yellow{255, 255, 0};
inline constexpr Color magenta{255, 0, 255};
}  // namespace colors

/// Clamps each intensity to [0, 1] and rounds it to the nearest of the 256 levels.
Color fromIntensities(double red, double green, double blue);

/// Reads RRGGBB or #RRGGBB.
std::optional<Color> parseColor(std::string_view text);

}  // namespace irg
