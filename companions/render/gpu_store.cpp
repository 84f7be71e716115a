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

GLuint GpuStore::texture(const std::shared_ptr<const Texture>& texture, Sampler sampler) {
    if (!texture) {
        return 0;
    }
    Entry<GlObject>& entry = textures_[{texture.get(), sampler}];
    if (entry.original.expired()) {
        entry = {texture, makeTexture(GL_TEXTURE_2D)};
        uploadTexels(GL_TEXTURE_2D, *texture);
        glGenerateMipmap(GL_TEXTURE_2D);
        // One level, not a blend of two, which nearly halves a software renderer's work.
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_NEAREST);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER,
                        sampler.showsTexels ? GL_NEAREST : GL_LINEAR);
        constexpr std::array wraps{GL_REPEAT, GL_CLAMP_TO_EDGE, GL_MIRRORED_REPEAT};
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S,
                        wraps.at(static_cast<std::size_t>(sampler.across)));
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T,
                        wraps.at(static_cast<std::size_t>(sampler.up)));
    }
    return entry.copy.name();
}

void GpuStore::forgetUnused() {
    const auto isUnused = [](const auto& item) { return item.second.original.expired(); };
    std::erase_if(meshes_, isUnused);
    std::erase_if(textures_, isUnused);
}

}  // namespace irg::render
