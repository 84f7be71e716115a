// A temporary folder for the files that checks hand to programs and get back from our labs.
#pragma once

#include <filesystem>
#include <string_view>

namespace check {

/// It is removed with this object.
class Workspace {
public:
    Workspace();
    Workspace(const Workspace&) = delete;
    Workspace& operator=(const Workspace&) = delete;
    ~Workspace();

    [[nodiscard]] const std::filesystem::path& folder() const { return folder_; }

    /// Returns the file's full path.
    std::filesystem::path put(const std::filesystem::path& name, std::string_view text) const;

private:
    std::filesystem::path folder_;
};

}  // namespace check
