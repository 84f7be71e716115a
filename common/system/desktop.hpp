// What GLUT does not say about the desktop, and what it gets wrong about the keys and the mouse.
#pragma once

#include "image/pixel.hpp"

namespace irg {

struct Desktop {
    double scale = 1;                     ///< the user's setting: 1.5 for 150%
    Size room{longestSide, longestSide};  ///< for the inside of the largest window that fits
};

/// Needs no window.
Desktop describeDesktop();

/// Call it once the window is open. From then on, GLUT reports
/// - a held key as presses with no release between them,
/// - the Latin letter of a key, if the layout has another alphabet, and
/// - the buttons of a left-handed mouse as the user has set them.
void mendWindowInput();

/// A number for the key that GLUT is reporting, whatever the layout. 0 if it is not known.
int placeOfKey();

/// Enlarges the picture in the frame's bottom left corner, with no blur.
void magnifyFrame(Size picture, double zoom);

}  // namespace irg
