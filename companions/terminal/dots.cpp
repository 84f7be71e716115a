#include "dots.hpp"

#include <algorithm>
#include <array>

namespace terminal {
namespace {

bool isRaised(const Rasterizer& dots, irg::Pixel pixel) {
    constexpr std::array<std::array<int, 4>, 4> bayer{
        {{0, 8, 2, 10}, {12, 4, 14, 6}, {3, 11, 1, 9}, {15, 7, 13, 5}}};
    return 16 * dots.at(pixel).value_or(0) > bayer[pixel.y % 4][pixel.x % 4];
}

}  // namespace

/// Unicode's Braille patterns are U+2800 plus one bit for each dot.
std::string brailleAt(const Rasterizer& dots, irg::Pixel corner) {
    constexpr std::array<std::array<int, 2>, 4> bits{{{0, 3}, {1, 4}, {2, 5}, {6, 7}}};
    unsigned pattern = 0;
    for (int y = 0; y < brailleCell.height; ++y) {
        for (int x = 0; x < brailleCell.width; ++x) {
            pattern |= isRaised(dots, {corner.x + x, corner.y + y}) ? 1U << bits[y][x] : 0;
        }
    }
    if (pattern == 0) {
        return " ";
    }
    return {'\xE2', static_cast<char>(0xA0 | pattern >> 6),
            static_cast<char>(0x80 | (pattern & 0x3F))};
}

std::vector<std::string> asCharacters(const Rasterizer& dots, const std::vector<std::string>& ramp,
                                      std::string_view blank) {
    std::vector<std::string> rows(dots.size().height);
    for (int y = 0; y < dots.size().height; ++y) {
        for (int x = 0; x < dots.size().width; ++x) {
            const std::optional<double> brightness = dots.at({x, y});
            const auto level =
                static_cast<std::size_t>(brightness.value_or(0) * static_cast<double>(ramp.size()));
            rows[y] +=
                brightness ? std::string_view{ramp[std::min(level, ramp.size() - 1)]} : blank;
        }
    }
    return rows;
}

std::vector<std::string> asBraille(const Rasterizer& dots) {
    std::vector<std::string> rows;
    for (int y = 0; y < dots.size().height; y += brailleCell.height) {
        rows.emplace_back();
        for (int x = 0; x < dots.size().width; x += brailleCell.width) {
            rows.back() += brailleAt(dots, {x, y});
        }
    }
    return rows;
}

}  // namespace terminal
