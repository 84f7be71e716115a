#include "scratch_folder.hpp"

#include <cstdlib>

#include "whole_file.hpp"

namespace irg {

namespace fs = std::filesystem;

ScratchFolder::ScratchFolder() {
    std::string pattern = fs::absolute(fs::temp_directory_path()) / "irg-XXXXXX";
    if (::mkdtemp(pattern.data()) == nullptr) {
        throw FileError(fs::temp_directory_path(), "cannot make a folder there");
    }
    path_ = pattern;
}

ScratchFolder::~ScratchFolder() {
    std::error_code ignored;
    fs::remove_all(path_, ignored);
}

std::string ScratchFolder::write(std::string_view name, std::string_view bytes) const {
    writeWholeFile(*this / name, {bytes});
    return *this / name;
}

}  // namespace irg
