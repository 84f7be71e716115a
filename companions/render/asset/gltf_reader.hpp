// Reads a glTF 2 model, as text or binary, in the pose that its file gives it.
#pragma once

#include <filesystem>
#include <optional>
#include <string_view>

#include "imported.hpp"

namespace irg::render {

bool isGltf(std::string_view bytes);

/// Nothing for a file that only Assimp reads: glTF 1, or meshes that Draco has compressed. Throws
/// InputError.
std::optional<Imported> readGltf(const std::filesystem::path& path, std::string_view bytes);

}  // namespace irg::render
