// Files in tests: temporary ones, and the project's own.
#pragma once

#include <filesystem>
#include <string>

#include "files/scratch_folder.hpp"

namespace irg::test {

using irg::ScratchFolder;

std::string contentOf(const std::filesystem::path& file);

/// A file of the project, by its path from the top folder.
std::filesystem::path sourcePath(const std::filesystem::path& name);

}  // namespace irg::test
