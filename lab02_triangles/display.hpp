// Draws lab 2's model with OpenGL.
#pragma once

#include "model.hpp"

namespace lab02 {

void display(const Model& model);

}  // namespace lab02
