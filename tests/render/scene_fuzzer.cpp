// Any bytes are a scene or an InputError, and a scene that was read can be written and read again.

#include <cstdint>
#include <cstdlib>

#include "render/scene/scene_file.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace irg::render;
    Scene scene;
    try {
        scene = readScene(irg::TextFile("scene", {data, data + size}), ".");
    } catch (const irg::InputError&) {
        return 0;
    }
    const std::string text = sceneText(scene, ".");
    if (readScene(irg::TextFile("written", text), ".").camera.position != scene.camera.position) {
        std::abort();
    }
    return 0;
}
