// Reads a PLY model, as text or binary.
#pragma once

#include <string>
#include <string_view>

#include "mesh/textured_model.hpp"

namespace irg::render {

bool isPly(std::string_view bytes);

/// Throws InputError.
TexturedModel readPly(const std::string& name, std::string_view bytes);

}  // namespace irg::render
