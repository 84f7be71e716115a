#include "workspace.hpp"

#include <cstdlib>

#include "files/whole_file.hpp"

namespace check {

namespace fs = std::filesystem;

Workspace::Workspace() {
    std::string pattern = fs::absolute(fs::temp_directory_path()) / "irg-check-XXXXXX";
    if (::mkdtemp(pattern.data()) == nullptr) {
        throw irg::FileError(fs::temp_directory_path(), "cannot make a folder there");
    }
    folder_ = pattern;
}

Workspace::~Workspace() {
    std::error_code ignored;
    fs::remove_all(folder_, ignored);
}

fs::path Workspace::put(const fs::path& name, std::string_view text) const {
    irg::writeWholeFile(folder_ / name, {text});
    return folder_ / name;
}

}  // namespace check
