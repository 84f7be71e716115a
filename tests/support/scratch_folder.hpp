// A temporary folder that goes, with all in it, at the end of a test.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace irg::test {

class ScratchFolder {
public:
    ScratchFolder();
    ScratchFolder(const ScratchFolder&) = delete;
    ScratchFolder& operator=(const ScratchFolder&) = delete;
    ~ScratchFolder();

    [[nodiscard]] const std::filesystem::path& path() const { return path_; }
    [[nodiscard]] std::string operator/(std::string_view name) const { return path_ / name; }

    /// Returns the file's path.
    std::string write(std::string_view name, std::string_view bytes) const;

private:
    std::filesystem::path path_;
};

std::string contentOf(const std::filesystem::path& file);

/// A file of the project, by its path from the top folder.
std::filesystem::path sourcePath(const std::filesystem::path& name);

}  // namespace irg::test
