// The two ways in which a program can compute its picture: a fast one, and the plain one that the
// course teaches and against which the fast one is tested.
#pragma once

#include <array>
#include <string_view>

namespace irg {

enum class Engine { Fast, Reference };

/// As --engine spells them, in the order of Engine.
inline constexpr std::array<std::string_view, 2> engineNames{"fast", "reference"};

}  // namespace irg
