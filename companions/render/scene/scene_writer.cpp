#include "files/whole_file.hpp"

#include "field_writer.hpp"

namespace irg::render {

namespace fs = std::filesystem;

std::string sceneText(const Scene& scene, const fs::path& folder) {
    return formatJson(Writer{folder}.write(scene));
}

void writeScene(const Scene& scene, const fs::path& file) {
    writeWholeFile(file, {sceneText(scene, file.parent_path())});
}

}  // namespace irg::render
