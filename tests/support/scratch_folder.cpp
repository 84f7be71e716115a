#include "scratch_folder.hpp"

#include "files/file_bytes.hpp"

namespace irg::test {

std::string contentOf(const std::filesystem::path& file) {
    return std::string(readFileBytes(file).bytes);
}

std::filesystem::path sourcePath(const std::filesystem::path& name) {
    return IRG_SOURCE_FOLDER / name;
}

}  // namespace irg::test
