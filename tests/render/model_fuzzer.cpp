// Any bytes, read as glTF, PLY, STL, MTL or OBJ, give an InputError or meshes without a NaN.

#include <cmath>
#include <cstdint>
#include <cstdlib>
#include <string>

#include "render/asset/gltf_reader.hpp"
#include "render/asset/meshes.hpp"
#include "render/asset/ply_reader.hpp"
#include "render/asset/stl_reader.hpp"
#include "text/input_error.hpp"

namespace {

using namespace irg;

void attempt(const auto& read) {
    render::Asset asset;
    try {
        render::makeMeshes(read(), "fuzz", asset);
    } catch (const InputError&) {
        return;
    }
    for (const render::Mesh& mesh : asset.meshes) {
        for (const render::Vertex& v : mesh.vertices) {
            if (!std::isfinite(glm::length(v.position + v.normal + v.color) + v.uv.x + v.uv.y)) {
                std::abort();
            }
        }
    }
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const std::string bytes(data, data + size);
    if (render::isGltf(bytes)) {
        attempt([&] {
            return render::readGltf("nowhere/fuzz", bytes).value_or(render::Imported()).model;
        });
        return 0;
    }
    if (render::isPly(bytes)) {
        attempt([&] { return render::readPly("fuzz", bytes); });
        return 0;
    }
    render::isStl(bytes);
    attempt([&] { return render::readStl("fuzz", bytes); });
    attempt([&] { return readTexturedObj(TextFile("fuzz", bytes), "nowhere"); });
    attempt([&] {
        TexturedModel model;
        model.materials = readMtl(TextFile("fuzz", bytes), model.warnings);
        return model;
    });
    return 0;
}
