// The same vertices as another of OpenGL's primitives.
#pragma once

#include "../model.hpp"
#include "app/drawing.hpp"

namespace lab02 {

/// Draws each finished triangle between glBegin(primitive) and glEnd().
void drawAs(GLenum primitive, const Model& model);

}  // namespace lab02
