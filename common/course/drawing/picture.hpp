// Shows a picture whose pixels we computed ourselves.
#pragma once

#include "image/image.hpp"

namespace irg {

/// Copies the image, pixel for pixel, to the top left corner of a picture of this size.
void drawImage(const Image& image, Size picture);

}  // namespace irg
