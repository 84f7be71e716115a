// The studio: every stage of rendering a model, from its vertices to its textures.

#include <algorithm>
#include <iostream>

#include "render/program/display_of.hpp"
#include "render/program/flight.hpp"
#include "render/scene/scene_file.hpp"

#include "display.hpp"
#include "model.hpp"
#include "panels.hpp"

namespace {

using namespace irg;
using render::MouseLook;

struct Files {
    std::filesystem::path scene;
    std::filesystem::path model;
    render::MapFiles maps;
};

std::vector<Option> optionsFor(Files& files) {
    const auto map = [](const std::string& kind, std::filesystem::path& file) {
        return Option{"--" + kind, "FILE", "a " + kind + " map in place of the model's",
                      [&file](Values values) { file = render::resolveName(values[0], {}); }};
    };
    return {
        {"MODEL", "MODEL",
         "OBJ, glTF, FBX, STL, PLY or another that Assimp reads (default: a motorcycle)",
         [&](Values values) { files.model = render::resolveName(values[0], {}); }},
        render::sceneOption(files.scene),
        map("diffuse", files.maps.diffuse),
        map("specular", files.maps.specular),
        map("normal", files.maps.normal),
    };
}

void openAll(const Files& files, studio::Model& model) {
    if (!files.scene.empty() || files.model.empty()) {
        model.openScene(files.scene.empty() ? studio::defaultScene() : files.scene);
    }
    if (!files.model.empty()) {
        model.open(files.model);
    }
    if (files.maps != render::MapFiles{} && !model.world.scene.objects.empty()) {
        model.setMaps(0, files.maps);
    }
}

Binding stageKeys(studio::Model& model) {
    const std::vector<Key> digits{"1", "2", "3", "4", "5", "6", "7", "8"};
    const auto choose = [&model, digits](const Event& event) {
        const auto* press = std::get_if<KeyDown>(&event);
        const auto digit = press != nullptr ? std::ranges::find(digits, press->key) : digits.end();
        if (digit != digits.end()) {
            model.state.stage = static_cast<studio::Stage>(digit - digits.begin());
        }
        return digit != digits.end();
    };
    return {
        .input = "1 to 8", .help = "the stage", .handle = choose, .keys = digits, .actsOnce = true};
}

Binding pauseKey(MouseLook& mouse) {
    const auto pause = [&mouse](const Event& event) {
        if (event == Event{KeyDown{"e"}} || event == Event{KeyUp{"e"}}) {
            mouse.isPaused = std::holds_alternative<KeyDown>(event);
            mouse.steps.forget();
        }
        return false;
    };
    return {.input = "e",
            .help = "free the pointer while held",
            .handle = pause,
            .keys = {"e"},
            .actsOnce = true};
}

/// A message stays until the next key or click.
Binding messageDismissal(studio::Model& model) {
    return {.handle = [&model](const Event& event) {
        const bool isPress =
            std::holds_alternative<KeyDown>(event) || std::holds_alternative<MouseDown>(event);
        return isPress && !std::exchange(model.message, {}).empty();
    }};
}

std::vector<Binding> bindingsFor(studio::Model& model, MouseLook& mouse) {
    using studio::Shading;
    const auto shadingKey = [&](const Key& key, Shading shading) {
        return onPress(key, "flat, Gouraud, Phong shading",
                       [&model, shading] { model.state.shading = shading; });
    };
    const render::Flight flight{
        .fly = [&](const glm::vec3& way,
                   double seconds) { model.world.scene.camera.fly(way, seconds); },
        .look = [&](const glm::vec2& angles) { model.world.scene.camera.look(angles); },
        .down = "c",
    };
    return render::withFlightControls(
        flight, mouse,
        {
            messageDismissal(model),
            pauseKey(mouse),
            onPress("r", "back to the first view", [&] { model.resetView(); }),
            stageKeys(model),
            shadingKey("i", Shading::Flat),
            shadingKey("o", Shading::Gouraud),
            shadingKey("p", Shading::Phong),
            onPress("b", "another method beside it", [&] { model.compareWithNext(); }),
            onPress("f", "the flashlight, on or off", [&] { model.toggleFlashlight(); }),
            onPress("q", "show or hide the panels",
                    [&] { model.state.showsPanels = !model.state.showsPanels; }),
            onPress("f5", "save the state as a scene", [&] { model.quickSave(); }),
            onPress("f9", "load the saved state", [&] { model.quickLoad(); }),
        });
}

}  // namespace

int main(int argc, char** argv) {
    studio::Model model(std::cout, std::cerr);
    MouseLook mouse;
    Files files;

    Program program{
        .name = "lab09_studio",
        .summary = "Every stage of rendering a model, from its vertices to its textures.",
        .example = "teddy.obj --do 'key 7; key o; key b'",
        .options = optionsFor(files),
        .start = [&] { openAll(files, model); },
        .bindings = bindingsFor(model, mouse),
        .modes = [&] { return model.modes(); },
        .holdsPointer = [&] { return mouse.holdsPointer(); },
    };
    render::DisplayOf<studio::Display> display(program, model);
    studio::Panels panels(model, mouse, keyTable(program, false));
    program.annotations = [&, shared = program.annotations] {
        Annotations annotations = annotationsOf(model, display.size());
        std::ranges::copy(shared().notes, std::back_inserter(annotations.notes));
        return annotations;
    };
    program.panels = [&] { panels.describe(); };
    const int status = run(program, argc, argv);
    return status == 0 && model.hasLastSaveFailed() ? 1 : status;
}
