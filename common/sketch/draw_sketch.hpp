// Draws a diagram's shapes with OpenGL. Its words are left to the shell.
#pragma once

#include "sketch.hpp"

namespace irg {

void drawSketch(const Sketch& sketch, Size picture);

}  // namespace irg
