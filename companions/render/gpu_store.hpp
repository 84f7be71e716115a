// The copies of meshes and textures in OpenGL's memory. Each is uploaded once.
#pragma once

#include <map>

#include "gpu_mesh.hpp"

namespace irg::render {

class GpuStore {
public:
    /// `mesh` is one of the asset's. It is cut into pieces about `pieceSize` across.
    const GpuMesh& mesh(const std::shared_ptr<const Asset>& asset, const Mesh& mesh,
                        float pieceSize);
    /// 0 for null.
    GLuint texture(const std::shared_ptr<const Texture>& texture, Sampler sampler = {});

    /// Frees the copies of what no longer exists.
    void forgetUnused();

private:
    template <class Copy>
    struct Entry {
        std::weak_ptr<const void> original;
        Copy copy;
    };

    std::map<std::pair<const Mesh*, float>, Entry<GpuMesh>> meshes_;
    std::map<std::pair<const Texture*, Sampler>, Entry<GlObject>> textures_;
};

}  // namespace irg::render
