// Reads an STL model, as text or binary.
#pragma once

#include <string>
#include <string_view>

#include "mesh/textured_model.hpp"

namespace irg::render {

/// By its content. A binary file has no mark, so only one of exactly the right length is known.
bool isStl(std::string_view bytes);

/// Throws InputError.
TexturedModel readStl(const std::string& name, std::string_view bytes);

}  // namespace irg::render
