// Draws lab 7's model with OpenGL.
#pragma once

#include "model.hpp"

namespace lab07 {

void display(const Model& model);

}  // namespace lab07
