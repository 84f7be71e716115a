// Writes the bodies of labs 5 to 9 into the current folder.

#include <glm/common.hpp>

#include "cli/guarded_main.hpp"
#include "files/whole_file.hpp"

#include "solids.hpp"
#include "teddy.hpp"

namespace {

void write(const std::string& file, std::string_view description, irg::ObjectModel body) {
    for (irg::Vertex3D& vertex : body.vertexes) {
        vertex.position = glm::round(vertex.position * 1e6) / 1e6;
    }
    irg::writeWholeFile(file,
                        {"# ", description, " Made by models/generator.\n", body.dumpToOBJ()});
}

}  // namespace

int main() {
    return irg::guardedMain("generate_bodies", [] {
        write("tetrahedron.obj", "A regular tetrahedron.", bodies::tetrahedron());
        write("sphere.obj", "The unit sphere.", bodies::sphere(3));
        write("torus.obj", "A torus around the y axis.", bodies::torus(32, 16));
        write("teddy.obj", "A teddy bear: one closed, concave surface.", bodies::teddy());
        return irg::exitDone;
    });
}
