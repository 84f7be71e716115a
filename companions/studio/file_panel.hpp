// The tab that opens models, scenes and textures, and saves the state: a path to type, over a list
// of the files that it could go on to.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "model.hpp"

namespace studio {

class FilePanel {
public:
    /// Textures go to the given object.
    void describe(Model& model, std::size_t object);

private:
    void describeList();
    void describeMapButtons(Model& model, std::size_t object) const;
    void listMatches();
    [[nodiscard]] std::filesystem::path path() const;

    std::array<char, 1024> typed_{};
    std::optional<std::string> listedFor_;
    std::vector<std::string> matches_;  ///< folders end in a slash
};

}  // namespace studio
