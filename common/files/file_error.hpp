// A file that the system would not let us read or write.
#pragma once

#include <filesystem>
#include <stdexcept>
#include <string>

namespace irg {

/// what() reads "file: cause".
class FileError : public std::runtime_error {
public:
    FileError(const std::filesystem::path& file, const std::string& cause)
        : std::runtime_error(file.string() + ": " + cause), cause_(cause) {}

    [[nodiscard]] const std::string& cause() const { return cause_; }

private:
    std::string cause_;
};

}  // namespace irg
