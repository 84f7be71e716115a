// Figures 9.1 and 9.2: front faces filled with random colours, without or with the z-buffer.
#pragma once

#include "../model.hpp"

namespace lab09 {

void drawRandomColors(const Model& model);

}  // namespace lab09
