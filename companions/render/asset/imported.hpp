// A model as a reader leaves it, and how it travels from irg_import to the program that asked.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "mesh/textured_model.hpp"

#include "asset.hpp"

namespace irg::render {

/// What glTF says about a material, and MTL cannot.
struct Finish {
    /// What the diffuse map's fourth channel does. The last two multiply it by the vertex's alpha
    /// and the opacity.
    enum class Alpha : char { CutsOut, IsIgnored, Blends, Masks };
    /// In glTF a black colour stays black under a map, and no colour tints the emission.
    enum class Light : char { Mtl, Gltf, Unlit };

    Alpha alpha = Alpha::CutsOut;
    bool isTwoSided = false;
    Light light = Light::Mtl;
    float cutoff = 0.5F;  ///< a mask has holes where the alpha is less
    float bumpiness = 1;  ///< multiplies the slopes of the normal map
    Samplers samplers;
};

struct Imported {
    TexturedModel model;
    std::vector<Finish> finishes;       ///< one for each material, or none at all
    std::vector<std::string> pictures;  ///< files inside the model; a map names the first "*0"
    std::vector<std::string> notDrawn;  ///< names for a warning, which may repeat
    std::vector<VertexDetail> details;  ///< one for each vertex, or none, as from irg_import
};

std::string pack(const Imported& imported);

/// Throws std::out_of_range if the bytes end early.
Imported unpack(std::string_view bytes);

}  // namespace irg::render
