#include "files/file_bytes.hpp"
#include "text/text_file.hpp"

namespace irg {

TextFile TextFile::read(const std::filesystem::path& path) {
    TextFile file(path.string());
    try {
        FileBytes content = readFileBytes(path);
        file.decode(std::move(content.owner), content.bytes);
    } catch (const FileError& error) {
        file.fail(error.cause());
    }
    return file;
}

}  // namespace irg
