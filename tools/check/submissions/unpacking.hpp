// Makes a private copy of an archive or a folder. The copy has only plain files and folders.
#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <stdexcept>
#include <string>
#include <utility>

namespace check {

/// Why a submission cannot be checked. what() is for the student.
struct Obstacle : std::runtime_error {
    explicit Obstacle(const std::string& sentences, std::string output = "")
        : std::runtime_error(sentences), log(std::move(output)) {}

    std::string log;  ///< of the build, if it got that far
};

struct Quota {
    std::uintmax_t bytes = std::uintmax_t{200} << 20;
    std::size_t files = 5000;
    bool takesLitter = false;
};

/// The name without ".zip", ".tar.gz" and the like; empty if it is not an archive's.
std::string archiveStem(const std::string& name);

/// What editors, compilers and macOS leave behind, or a path through such a folder.
bool isLitter(const std::filesystem::path& path);

/// Copies an archive's content, a folder's content or one file into `target`.
/// Throws Obstacle, and irg::FileError if our own disk fails.
void unpack(const std::filesystem::path& source, const std::filesystem::path& target,
            const Quota& quota = {});

}  // namespace check
