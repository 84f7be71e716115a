// Reads the manual's scene format, which docs/formats/scene.md describes.
#pragma once

#include <cstddef>

#include "../scene.hpp"
#include "text/text_file.hpp"

namespace lab10 {

inline constexpr std::size_t mostObjects = 2'000'000;
inline constexpr std::size_t mostLights = 1'000;

/// The manual's `ucitajScenu`. Throws irg::InputError.
RTScene readScene(const irg::TextFile& file);

}  // namespace lab10
