// Draws lab 9's model with OpenGL.
#pragma once

#include "model.hpp"

namespace lab09 {

void display(const Model& model);

}  // namespace lab09
