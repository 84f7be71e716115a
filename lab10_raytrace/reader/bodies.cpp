#include "bodies.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "files/data_path.hpp"
#include "mesh/obj_reader.hpp"
#include "mesh/two_sided.hpp"

namespace lab10 {

irg::ObjectModel readBodyFile(const std::filesystem::path& name,
                              const std::filesystem::path& scene) {
    return irg::readObj(irg::ownOrShipped(name, "models", scene.parent_path()));
}

std::shared_ptr<const irg::ObjectModel> Bodies::use(std::string_view name, irg::Location where) {
    std::shared_ptr<const irg::ObjectModel>& body = known_[name];
    if (!body) {
        std::string path(name);
        std::ranges::replace(path, '\\', '/');  // as Windows writes it
        try {
            irg::ObjectModel model = read_(path, where.file);
            model.normalize();
            irg::separateSides(model);
            model.computeVertexNormals();
            body = std::make_shared<const irg::ObjectModel>(std::move(model));
        } catch (const irg::InputError& error) {
            throw irg::InputError(where, fmt::format("the mesh cannot be read: {}", error.what()));
        }
    }
    triangles_ += body->faces.size();
    if (triangles_ > irg::mostTriangles) {
        throw irg::InputError(
            where, fmt::format("this mesh brings the scene to {} triangles; the limit is {}",
                               triangles_, irg::mostTriangles));
    }
    return body;
}

}  // namespace lab10
