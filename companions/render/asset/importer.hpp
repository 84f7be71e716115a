// Reads a model from OBJ, glTF, PLY or STL, or from any other format that Assimp knows.
#pragma once

#include <filesystem>

#include "library.hpp"

namespace irg::render {

/// All parts end in one frame, with normals, texture coordinates and tangents. The textures come
/// from `library`, which also takes the warnings. Throws InputError.
Asset importModel(const std::filesystem::path& file, Library& library);

}  // namespace irg::render
