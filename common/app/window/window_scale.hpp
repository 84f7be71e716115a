// How large a window opens on the user's desktop.
#pragma once

#include "system/desktop.hpp"

namespace irg {

struct WindowScale {
    Size picture;
    double zoom = 1;  ///< the screen's pixels for one of the picture's, each way
    double text = 1;  ///< the picture's pixels for one of the text's
};

/// What decides the picture's size in pixels.
enum class SizedBy {
    Program,  ///< its default, which grows with the desktop's scale
    Option,   ///< --size, which stays
    Events    ///< a script names the pixels of the picture and its panels, so all is magnified
};

/// `beside` is the width of the F2 panel if that is open. The window always fits the desktop.
WindowScale scaleFor(const Desktop& desktop, Size picture, int beside, SizedBy sizedBy);

}  // namespace irg
