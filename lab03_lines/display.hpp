// Draws lab 3's model with OpenGL.
#pragma once

#include "model.hpp"

namespace lab03 {

void display(const Model& model);

}  // namespace lab03
