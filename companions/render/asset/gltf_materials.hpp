// glTF's materials, as near as Phong's lighting comes to them.
#pragma once

#include <glm/mat3x2.hpp>

#include "gltf_file.hpp"
#include "imported.hpp"

namespace irg::render {

/// Where a map lies on a surface.
struct GltfPlacement {
    std::size_t set = 0;        ///< of the texture coordinates
    glm::dmat3x2 transform{1};  ///< for (u, v, 1)
};

class GltfMaterials {
public:
    GltfMaterials(GltfFile& file, Imported& imported) : file_(file), imported_(imported) {}

    struct Entry {
        std::uint32_t index = 0;  ///< among the model's materials
        /// Of the diffuse, specular, normal and emission map.
        std::array<GltfPlacement, 4> placements;
    };

    /// Adds the material to the model when it is first used. An empty index means glTF's default.
    const Entry& use(const GltfValue& index);

private:
    Entry add(const GltfValue& source);
    std::optional<MtlMap> mapOf(const GltfValue& reference, Sampler& sampler);
    std::string nameOfImage(const GltfValue& index);

    GltfFile& file_;
    Imported& imported_;
    std::map<std::optional<std::size_t>, Entry> materials_;
    std::map<std::size_t, std::string> images_;
};

}  // namespace irg::render
