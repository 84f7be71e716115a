#include "library.hpp"

#include "files/file_bytes.hpp"
#include "text/input_error.hpp"

#include "importer.hpp"

namespace irg::render {

std::shared_ptr<const Asset> Library::model(const std::filesystem::path& file) {
    std::shared_ptr<const Asset>& known = models_[file];
    if (!known) {
        known = std::make_shared<const Asset>(importModel(file, *this));
    }
    return known;
}

std::shared_ptr<const Texture> Library::texture(const std::string& name,
                                                const std::filesystem::path& folder) {
    const auto file = finder_.find(name, folder);
    if (!file) {
        warn(folder.string() + ": cannot find the texture " + inQuotes(name));
        return nullptr;
    }
    std::shared_ptr<const Texture>& known = textures_[file->lexically_normal()];
    try {
        if (!known) {
            known = std::make_shared<const Texture>(
                decodeTexture(readFileBytes(*file).bytes, file->string()));
        }
    } catch (const std::runtime_error& error) {
        warn(error.what());
    }
    return known;
}

std::shared_ptr<const Texture> Library::orStandIn(std::shared_ptr<const Texture> texture) {
    return texture ? std::move(texture) : standIn_;
}

void Library::warn(const std::string& problem) {
    const std::string warning = "warning: " + problem;
    if (known_.insert(warning).second) {
        warnings_.push_back(warning);
    }
}

}  // namespace irg::render
