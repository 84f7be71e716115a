// Any bytes give an InputError, or a model that can be prepared for drawing without a NaN.

#include <cmath>
#include <cstdlib>

#include "mesh/obj_reader.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    irg::ObjectModel model;
    try {
        model = irg::readObj(irg::TextFile("fuzz", std::string(data, data + size)));
    } catch (const irg::InputError&) {
        return 0;
    }
    model.normalize();
    model.computeVertexNormals();
    for (const irg::Vertex3D& vertex : model.vertexes) {
        if (!std::isfinite(glm::length(vertex.position) + glm::length(vertex.normal))) {
            std::abort();
        }
    }
    return 0;
}
