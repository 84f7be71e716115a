// Section 9.2.1: OpenGL transforms, culls and lights. We give it positions and normals.
#pragma once

#include "model.hpp"

namespace lab09 {

void drawLitByOpenGl(const Model& model);

}  // namespace lab09
