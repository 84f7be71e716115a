// The body that labs 6, 7 and 9 show.
#pragma once

#include <filesystem>

#include "mesh/object_model.hpp"

namespace irg {

/// Reads an OBJ file and normalises it. Throws InputError.
ObjectModel loadBody(const std::filesystem::path& file);

}  // namespace irg
