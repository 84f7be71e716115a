// A picture in memory: rows of pixels from the top down, with no gaps between them.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "color.hpp"
#include "pixel.hpp"

namespace irg {

class Image {
public:
    Image() = default;
    explicit Image(Size size, Color fill = colors::black);

    [[nodiscard]] Size size() const { return size_; }

    /// The pixel must lie in the image.
    Color& operator[](Pixel pixel) { return pixels_[indexOf(pixel)]; }
    Color operator[](Pixel pixel) const { return pixels_[indexOf(pixel)]; }

    std::span<Color> row(int y) { return pixels().subspan(indexOf({0, y}), size_.width); }
    [[nodiscard]] std::span<const Color> row(int y) const {
        return pixels().subspan(indexOf({0, y}), size_.width);
    }

    std::span<Color> pixels() { return pixels_; }
    [[nodiscard]] std::span<const Color> pixels() const { return pixels_; }

    bool operator==(const Image&) const = default;

private:
    [[nodiscard]] std::size_t indexOf(Pixel pixel) const {
        return static_cast<std::size_t>(pixel.y) * size_.width + pixel.x;
    }

    Size size_;
    std::vector<Color> pixels_;
};

}  // namespace irg
