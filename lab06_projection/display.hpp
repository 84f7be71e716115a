// Draws lab 6's model with OpenGL.
#pragma once

#include "model.hpp"

namespace lab06 {

void display(const Model& model);

}  // namespace lab06
