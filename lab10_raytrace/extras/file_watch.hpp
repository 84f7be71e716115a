// Notices that a file has been saved.
#pragma once

#include <cstdint>
#include <filesystem>
#include <utility>

namespace lab10 {

class FileWatch {
public:
    /// Whether the file differs from what it was at the last call. A pipe never does.
    bool hasChanged(const std::filesystem::path& file) {
        std::error_code error;
        const std::uintmax_t size = std::filesystem::file_size(file, error);
        const Stamp now =
            error ? Stamp() : Stamp(std::filesystem::last_write_time(file, error), size);
        return std::exchange(seen_, now) != now;
    }

private:
    using Stamp = std::pair<std::filesystem::file_time_type, std::uintmax_t>;
    Stamp seen_;
};

}  // namespace lab10
