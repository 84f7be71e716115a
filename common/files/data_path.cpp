#include "data_path.hpp"

#include <system_error>

#include "this_program.hpp"

namespace irg {

namespace fs = std::filesystem;

fs::path dataPath(const fs::path& name) {
    return thisProgram().parent_path().parent_path() / "share/irg-labs" / name;
}

fs::path ownOrShipped(const fs::path& file, const fs::path& folder) {
    std::error_code ignored;
    if (file.has_parent_path() || fs::exists(file, ignored)) {
        return file;
    }
    const fs::path shipped = dataPath(folder / file);
    return fs::is_regular_file(shipped, ignored) ? shipped : file;
}

}  // namespace irg
