#include "image.hpp"

#include <stdexcept>

#include "files/huge_pages.hpp"

namespace irg {

static_assert(sizeof(Color) == 3, "OpenGL, libpng and PPM all take the pixels as packed bytes");

Image::Image(Size size, Color fill) : size_(size) {
    if (size.width < 0 || size.height < 0) {
        throw std::invalid_argument("an image cannot have a negative size");
    }
    const std::size_t count = static_cast<std::size_t>(size.width) * size.height;
    reserveLarge(pixels_, count);
    pixels_.assign(count, fill);
}

}  // namespace irg
