// Turns what a program showed during a check into its result.
#pragma once

#include <string>

#include "performer.hpp"

namespace check {

/// Empty for an empty picture.
std::string pngOf(const irg::Image& picture);

/// The performer must have got to an expectation.
void conclude(Performer& performer, Attempt& attempt);

}  // namespace check
