// A model as a reader leaves it, and how it travels from irg_import to the program that asked.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "mesh/textured_model.hpp"

namespace irg::render {

/// What glTF says about a material, and MTL cannot.
struct Finish {
    enum class Alpha : char { CutsOut, IsIgnored, Blends };  ///< the diffuse map's fourth channel

    Alpha alpha = Alpha::CutsOut;
    bool isTwoSided = false;
};

struct Imported {
    TexturedModel model;
    std::vector<Finish> finishes;       ///< one for each material, or none at all
    std::vector<std::string> pictures;  ///< files inside the model; a map names the first "*0"
};

std::string pack(const Imported& imported);

/// Throws std::out_of_range if the bytes end early.
Imported unpack(std::string_view bytes);

}  // namespace irg::render
