// How finely the window is drawn.
#pragma once

#include <cmath>

namespace irg {

/// How many of the frame buffer's pixels stand for one of the window's, each way. Only a web page
/// sets it, and there web/gl applies it to all that is drawn straight into the window.
inline double pixelDensity = 1;

inline int inScreenPixels(double windowPixels) {
    return static_cast<int>(std::lround(windowPixels * pixelDensity));
}

}  // namespace irg
