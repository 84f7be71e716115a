#include "scratch_folder.hpp"

#include <cstdlib>
#include <stdexcept>

#include "files/file_bytes.hpp"
#include "files/whole_file.hpp"

namespace irg::test {

ScratchFolder::ScratchFolder() {
    std::string name = std::filesystem::temp_directory_path() / "irg-test-XXXXXX";
    if (::mkdtemp(name.data()) == nullptr) {
        throw std::runtime_error("cannot make a temporary folder");
    }
    path_ = name;
}

ScratchFolder::~ScratchFolder() {
    std::error_code ignored;
    std::filesystem::remove_all(path_, ignored);
}

std::string ScratchFolder::write(std::string_view name, std::string_view bytes) const {
    writeWholeFile(*this / name, {bytes});
    return *this / name;
}

std::string contentOf(const std::filesystem::path& file) {
    return std::string(readFileBytes(file).bytes);
}

std::filesystem::path sourcePath(const std::filesystem::path& name) {
    return IRG_SOURCE_FOLDER / name;
}

}  // namespace irg::test
