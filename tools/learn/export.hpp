// Writes the student's programs of a week as a CMake project that needs nothing else of ours.
#pragma once

#include <filesystem>
#include <string>

#include "folder.hpp"

namespace learn {

/// All the week's programs, or the chosen one. Returns what the student should know of the result.
/// Throws, and writes nothing, if a program does not compile or a file would be overwritten.
std::string exportTo(const std::filesystem::path& target, const Folder& folder, Choice choice);

}  // namespace learn
