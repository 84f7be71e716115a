// Draws the model as text.
#pragma once

#include <string>
#include <vector>

#include "model.hpp"

namespace terminal {

/// One string for each row of the grid, which fills its columns exactly.
std::vector<std::string> display(const Model& model, const Grid& grid);

}  // namespace terminal
