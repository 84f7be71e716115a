// Gives the meshes of a model their materials and maps.
#pragma once

#include <filesystem>
#include <map>

#include "imported.hpp"
#include "library.hpp"

namespace irg::render {

class Dresser {
public:
    /// It adds to `imported.notDrawn`. The textures come from `library`.
    Dresser(Imported& imported, const std::filesystem::path& file, Library& library)
        : imported_(imported), file_(file), library_(library) {}

    /// `index` is that of a material, or FaceSurface::none. The mesh needs its texture coordinates.
    void dress(Mesh& mesh, std::uint32_t index);

private:
    using SharedTexture = std::shared_ptr<const Texture>;

    void addMaps(const MtlMaterial& source, float bumpiness, Mesh& mesh);
    void placeMaps(const MtlMaterial& source, Mesh& mesh);
    SharedTexture load(const std::optional<MtlMap>& map);

    Imported& imported_;
    const std::filesystem::path& file_;
    Library& library_;
    std::map<std::int64_t, SharedTexture> embedded_;
    std::map<std::pair<SharedTexture, SharedTexture>, std::pair<SharedTexture, bool>> masked_;
    std::map<std::pair<SharedTexture, float>, SharedTexture> steepened_;
};

}  // namespace irg::render
