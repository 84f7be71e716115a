// Writing a file so that it appears whole or not at all.
#pragma once

#include <filesystem>
#include <initializer_list>
#include <string_view>

#include "file_error.hpp"

namespace irg {

/// Writes the parts, one after another, beside `path` and then renames them into place.
/// On failure it throws FileError and leaves what was at `path` as it was.
void writeWholeFile(const std::filesystem::path& path,
                    std::initializer_list<std::string_view> parts);

/// Throws the FileError that writeWholeFile would, so that no long work is done in vain.
void requireWritable(const std::filesystem::path& path);

/// `wanted` if nothing is there yet; otherwise the first free one of NAME-2.EXT, NAME-3.EXT, ...
std::filesystem::path unusedPath(const std::filesystem::path& wanted);

}  // namespace irg
