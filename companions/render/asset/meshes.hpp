// Sorts the faces of a model into the renderer's meshes.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "mesh/textured_model.hpp"

#include "asset.hpp"

namespace irg::render {

struct MeshSource {
    std::uint32_t material;  ///< of the model, or FaceSurface::none
    bool hasUvs;

    // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 misreads the generated code
    auto operator<=>(const MeshSource&) const = default;
};

/// Gives `asset` its meshes' geometry and its measures, and returns what each mesh came from.
/// Throws InputError, under the given name.
std::vector<MeshSource> makeMeshes(const TexturedModel& model, const std::string& name,
                                   Asset& asset, std::span<const VertexDetail> details = {});

}  // namespace irg::render
