// Draws lab 8's model with OpenGL.
#pragma once

#include "model.hpp"

namespace lab08 {

void display(const Model& model);

}  // namespace lab08
