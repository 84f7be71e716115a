// Reads the file that section 11.2.2 describes.
#pragma once

#include <istream>

#include "system.hpp"

namespace lab11::ifs {

/// A line each for pointsNumber, limit, η1 and η2, η3 and η4, and then rows of a b c d e f p. #
/// starts a comment. Throws std::runtime_error if the numbers are not all there.
System readPlainSystem(std::istream& file);

}  // namespace lab11::ifs
