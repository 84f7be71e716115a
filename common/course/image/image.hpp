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

    /// Takes over memory that holds the pixels, at three bytes each.
    Image(std::vector<unsigned char> bytes, Size size);

    [[nodiscard]] Size size() const { return size_; }

    /// The pixel must lie in the image.
    Color& operator[](Pixel pixel) { return pixels()[indexOf(pixel)]; }
    Color operator[](Pixel pixel) const { return pixels()[indexOf(pixel)]; }

    std::span<Color> row(int y) { return pixels().subspan(indexOf({0, y}), size_.width); }
    [[nodiscard]] std::span<const Color> row(int y) const {
        return pixels().subspan(indexOf({0, y}), size_.width);
    }

    std::span<Color> pixels() { return {reinterpret_cast<Color*>(bytes_.data()), count()}; }
    [[nodiscard]] std::span<const Color> pixels() const {
        return {reinterpret_cast<const Color*>(bytes_.data()), count()};
    }

    bool operator==(const Image&) const = default;

private:
    [[nodiscard]] std::size_t count() const { return bytes_.size() / sizeof(Color); }
    [[nodiscard]] std::size_t indexOf(Pixel pixel) const {
        return static_cast<std::size_t>(pixel.y) * size_.width + pixel.x;
    }

    Size size_;
    /// Not colours, since a vector clears and copies bytes many times faster than threes of them.
    std::vector<unsigned char> bytes_;
};

}  // namespace irg
