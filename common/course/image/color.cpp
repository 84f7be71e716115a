#include "color.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace irg {

Color fromIntensities(double red, double green, double blue) {
    const auto level = [](double intensity) {
        return static_cast<std::uint8_t>(intensity > 0 ? std::lround(255 * std::min(intensity, 1.0))
                                                       : 0);
    };
    return {level(red), level(green), level(blue)};
}

std::optional<Color> parseColor(std::string_view text) {
    if (text.starts_with('#')) {
        text.remove_prefix(1);
    }
    std::uint32_t rgb = 0;
    const char* const end = text.data() + text.size();
    if (text.size() != 6 || std::from_chars(text.data(), end, rgb, 16).ptr != end) {
        return std::nullopt;
    }
    return Color{static_cast<std::uint8_t>(rgb >> 16), static_cast<std::uint8_t>(rgb >> 8),
                 static_cast<std::uint8_t>(rgb)};
}

}  // namespace irg
