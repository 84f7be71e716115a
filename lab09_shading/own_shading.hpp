// Section 9.2.2: we transform, cull and light. OpenGL gets finished positions and colours.
#pragma once

#include "model.hpp"

namespace lab09 {

void drawLitByUs(const Model& model);

}  // namespace lab09
