// Draws lab 4's model with OpenGL.
#pragma once

#include "model.hpp"

namespace lab04 {

void display(const Model& model);

}  // namespace lab04
