// Finds the file that a model means, although it was named on somebody else's computer.
#pragma once

#include <filesystem>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace irg {

/// Allows for backslashes, quotes, %20 and the wrong letter case. If the whole path leads nowhere
/// it tries shorter and shorter ends of it, in `folder` and in a folder called textures.
std::optional<std::filesystem::path> findFile(std::string name,
                                              const std::filesystem::path& folder);

/// findFile() for many names: it lists each folder only once.
class FileFinder {
public:
    std::optional<std::filesystem::path> find(std::string name,
                                              const std::filesystem::path& folder);

private:
    /// Empty if there is none.
    std::filesystem::path entryLike(const std::filesystem::path& folder, std::string_view name);
    std::optional<std::filesystem::path> follow(std::filesystem::path place,
                                                std::span<const std::string_view> steps);

    std::map<std::filesystem::path, std::map<std::u32string, std::filesystem::path>> listings_;
};

}  // namespace irg
