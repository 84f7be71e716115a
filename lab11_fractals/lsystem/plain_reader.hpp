// Reads an L-system in our own format. The manual gives no format for them.
#pragma once

#include <istream>

#include "system.hpp"

namespace lab11::lsystem {

/// A line is `axiom WORD`, `S -> WORD`, `angle DEGREES`, `depth N`, `heading DEGREES` or
/// `draw SYMBOLS`, and # starts a comment. Throws std::runtime_error for any other line, and if the
/// axiom, the angle or the depth is missing.
System readPlainSystem(std::istream& file);

}  // namespace lab11::lsystem
