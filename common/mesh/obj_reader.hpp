// Reads the geometry of a Wavefront OBJ file. docs/formats/obj.md says what is accepted.
#pragma once

#include <cstddef>
#include <filesystem>

#include "mesh/object_model.hpp"
#include "text/text_file.hpp"

namespace irg {

inline constexpr std::size_t mostTriangles = 20'000'000;
inline constexpr std::size_t mostVertices = 60'000'000;
inline constexpr std::size_t mostConcaveCorners = 10'000;

/// Polygons become triangles, and the planes are computed. Throws InputError.
ObjectModel readObj(const TextFile& file);
ObjectModel readObj(const std::filesystem::path& path);

}  // namespace irg
