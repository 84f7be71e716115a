// OpenGL and GLU, and the few lines of OpenGL that every display would otherwise repeat.
#pragma once

#ifdef __APPLE__
#include <OpenGL/glu.h>
#else
#include <GL/glu.h>
#endif

#include "image/color.hpp"
#include "image/pixel.hpp"

namespace irg {

void clearTo(Color background);

inline void setColor(Color color) {
    glColor3ub(color.r, color.g, color.b);
}

/// Makes vertex (x, y) the centre of the pixel that GLUT calls (x, y).
void usePixelCoordinates(Size size);

/// Sets the viewport, and at its end undoes all changes of state, so that no frame and no variant
/// depends on what was drawn before it.
class CleanState {
public:
    explicit CleanState(Size viewport);
    CleanState(const CleanState&) = delete;
    CleanState& operator=(const CleanState&) = delete;
    ~CleanState();
};

}  // namespace irg
