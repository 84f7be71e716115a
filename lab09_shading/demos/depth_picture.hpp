// The z-buffer as a picture.
#pragma once

#include "../model.hpp"
#include "image/image.hpp"

namespace lab09 {

struct DepthPicture {
    irg::Image image;  ///< white for the nearest, dark grey for the farthest, black for nothing
    double nearest = 0;
    double farthest = 0;
};

/// The depth of what each pixel shows, along the line of sight.
DepthPicture depthPicture(const Model& model, irg::Size picture);

}  // namespace lab09
