// The models and textures of one scene. Each file is read once, however often it is named.
#pragma once

#include <filesystem>
#include <map>
#include <memory>
#include <set>
#include <string>
#include <vector>

#include "mesh/file_search.hpp"

#include "asset.hpp"

namespace irg::render {

class Library {
public:
    /// Throws InputError.
    std::shared_ptr<const Asset> model(const std::filesystem::path& file);

    /// Null, and a warning, if it cannot be found or read.
    std::shared_ptr<const Texture> texture(const std::string& name,
                                           const std::filesystem::path& folder);

    /// In place of a diffuse map that is missing. Other maps are simply left out.
    std::shared_ptr<const Texture> orStandIn(std::shared_ptr<const Texture> texture);

    void warn(const std::string& problem);
    [[nodiscard]] const std::vector<std::string>& warnings() const { return warnings_; }

private:
    FileFinder finder_;
    std::map<std::filesystem::path, std::shared_ptr<const Asset>> models_;
    std::map<std::filesystem::path, std::shared_ptr<const Texture>> textures_;
    std::shared_ptr<const Texture> standIn_ = std::make_shared<const Texture>(standInTexture());
    std::vector<std::string> warnings_;
    std::set<std::string> known_;  ///< the same, to look up
};

}  // namespace irg::render
