// From a grid of dots to rows of text.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "rasterizer.hpp"

namespace terminal {

/// A character for each dot, from the dimmest in `ramp` to the brightest.
std::vector<std::string> asCharacters(const Rasterizer& dots, const std::vector<std::string>& ramp,
                                      std::string_view blank = " ");

/// A Braille character holds this many dots.
inline constexpr irg::Size brailleCell{2, 4};

/// A Braille dot is only on or off, so brightness becomes the density of dots (ordered dithering).
std::vector<std::string> asBraille(const Rasterizer& dots);
std::string brailleAt(const Rasterizer& dots, irg::Pixel corner);

}  // namespace terminal
