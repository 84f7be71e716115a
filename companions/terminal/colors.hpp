// From a grid of coloured dots to rows of text with ANSI colour codes.
#pragma once

#include <string>
#include <vector>

#include "image/color.hpp"

#include "rasterizer.hpp"

namespace terminal {

enum class Palette { None, Of256, Full };

/// What the terminal offers, by the environment's NO_COLOR and COLORTERM.
Palette paletteOfTheTerminal();

/// The number of the nearest colour in xterm's cube of 6 by 6 by 6, or among its 24 greys.
int nearestOf256(irg::Color color);

/// Two dots to a character, as the upper and the lower half of a block.
std::vector<std::string> asHalfBlocks(const Rasterizer& dots, Palette palette);

/// Eight dots to a Braille character, which has the mean of their colours.
std::vector<std::string> asColoredBraille(const Rasterizer& dots, Palette palette);

}  // namespace terminal
