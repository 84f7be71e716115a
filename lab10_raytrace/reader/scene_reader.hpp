// Reads the manual's scene format, which docs/formats/scene.md describes.
#pragma once

#include <cstddef>

#include "../extras/extended_scene.hpp"
#include "text/text_file.hpp"

#include "bodies.hpp"

namespace lab10 {

inline constexpr std::size_t mostObjects = 2'000'000;
inline constexpr std::size_t mostLights = 1'000;

/// Reads all that docs/formats/scene.md describes. Throws irg::InputError.
ExtendedScene readScene(const irg::TextFile& file, const ReadBody& readBody = readBodyFile);

}  // namespace lab10
