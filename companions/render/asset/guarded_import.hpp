// Has Assimp read a model in another process, where a damaged file cannot hang or abort ours.
#pragma once

#include <chrono>
#include <filesystem>
#include <string>
#include <vector>

#include "imported.hpp"

namespace irg::render {

struct Guard {
    /// It gets the model's name and the name of the file to write. Empty for irg_import.
    std::vector<std::string> command;
    /// It gets a second more for each byte that it prints, which is one for each megabyte it opens.
    std::chrono::milliseconds patience = std::chrono::seconds(15);
};

/// Throws InputError.
Imported importGuarded(const std::filesystem::path& file, Guard guard = {});

}  // namespace irg::render
