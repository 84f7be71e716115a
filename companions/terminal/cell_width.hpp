// The width of characters on a terminal.
#pragma once

namespace terminal {

/// How many cells a terminal gives to this character: 0, 1 or 2.
int cellsOf(char32_t code);

}  // namespace terminal
