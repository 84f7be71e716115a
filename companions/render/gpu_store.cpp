#include "gpu_store.hpp"

namespace irg::render {

const GpuMesh& GpuStore::mesh(const std::shared_ptr<const Asset>& asset, const Mesh& mesh,
                              float pieceSize) {
    const std::pair key(&mesh, pieceSize);
    auto found = meshes_.find(key);
    if (found == meshes_.end() || found->second.original.expired()) {
        found = meshes_.insert_or_assign(key, Entry<GpuMesh>{asset, {mesh, pieceSize}}).first;
    }
    return found->second.copy;
}

GLuint GpuStore::texture(const std::shared_ptr<const Texture>& texture) {
    if (!texture) {
        return 0;
    }
    Entry<GlObject>& entry = textures_[texture.get()];
    if (entry.original.expired()) {
        entry = {texture, makeTexture(GL_TEXTURE_2D)};
        uploadTexels(GL_TEXTURE_2D, *texture);
        glGenerateMipmap(GL_TEXTURE_2D);
        // One level, not a blend of two, which nearly halves a software renderer's work.
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_NEAREST);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_REPEAT);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_REPEAT);
    }
    return entry.copy.name();
}

void GpuStore::forgetUnused() {
    const auto isUnused = [](const auto& item) { return item.second.original.expired(); };
    std::erase_if(meshes_, isUnused);
    std::erase_if(textures_, isUnused);
}

}  // namespace irg::render
