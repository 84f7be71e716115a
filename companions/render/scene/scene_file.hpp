// Scenes as JSON files. In memory, a scene's file names are absolute.
#pragma once

#include <filesystem>
#include <string>

#include "text/text_file.hpp"

#include "scene.hpp"

namespace irg::render {

/// `folder` is what the text's file names are relative to. Throws InputError.
Scene readScene(const TextFile& file, const std::filesystem::path& folder);
Scene readScene(const std::filesystem::path& file);

/// Leaves out what has its default value.
std::string sceneText(const Scene& scene, const std::filesystem::path& folder);
/// The file appears whole or not at all. Throws FileError.
void writeScene(const Scene& scene, const std::filesystem::path& file);

/// What a name in a scene file stands for: the file in `folder`, or failing that, a shipped one.
std::filesystem::path resolveName(std::string name, const std::filesystem::path& folder);

}  // namespace irg::render
