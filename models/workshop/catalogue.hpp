// Everything that the workshop makes. Each function is in the file of its name.
#pragma once

#include <span>
#include <string_view>

#include "kit/files.hpp"

namespace workshop {

Files motorcycle();
Files tank();
Files helicopter();
Files effectsTextures();
Files effectsModels();

struct Recipe {
    std::string_view name;
    std::string_view folder;  ///< under models/
    Files (*make)();
};

std::span<const Recipe> catalogue();

}  // namespace workshop
