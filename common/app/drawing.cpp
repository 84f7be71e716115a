#include "drawing.hpp"

#include <algorithm>
#include <new>

#include "painter/painter.hpp"

namespace irg {

Image readFrame(Size frame) {
    Image image = largeImage(frame);
    glPixelStorei(GL_PACK_ALIGNMENT, 1);
    glReadPixels(0, 0, frame.width, frame.height, GL_RGB, GL_UNSIGNED_BYTE, image.pixels().data());
    if (glGetError() == GL_OUT_OF_MEMORY) {
        throw std::bad_alloc();
    }
    for (int y = 0; y < frame.height / 2; ++y) {
        std::ranges::swap_ranges(image.row(y), image.row(frame.height - 1 - y));
    }
    return image;
}

}  // namespace irg
