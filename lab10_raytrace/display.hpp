// Draws the rays of the inspected pixel with OpenGL. The shell has drawn the traced picture.
#pragma once

#include "model.hpp"

namespace lab10 {

void display(const Model& model);

}  // namespace lab10
