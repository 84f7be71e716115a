#include "image.hpp"

#include <algorithm>
#include <stdexcept>

namespace irg {

static_assert(sizeof(Color) == 3, "OpenGL, PNG and PPM all take the pixels as packed bytes");

Image::Image(Size size, Color fill) : size_(size) {
    if (size.width < 0 || size.height < 0) {
        throw std::invalid_argument("an image cannot have a negative size");
    }
    bytes_.resize(sizeof(Color) * size.width * size.height);
    if (fill != colors::black) {
        std::ranges::fill(pixels(), fill);
    }
}

Image::Image(std::vector<unsigned char> bytes, Size size) : size_(size), bytes_(std::move(bytes)) {}

}  // namespace irg
