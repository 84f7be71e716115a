// Lab 10: ray tracing. Spheres and patches with Phong's lighting, shadows and reflections.

#include <iostream>
#include <memory>

#include "app/engine_options.hpp"
#include "extras/navigation.hpp"
#include "extras/sampling.hpp"
#include "sketch/demo.hpp"

#include "model.hpp"

namespace {

using namespace irg;
using lab10::Model;
using lab10::mostBounces;
using lab10::Page;

std::vector<Option> optionsOf(Model& model) {
    return {
        fileOption("SCENE", "a scene file, yours or a shipped one (default manual.txt)",
                   model.file),
        integerOption("--depth", "follow at most N bounces (default: all that can show)",
                      {0, mostBounces}, [&](int depth) { model.view.settings.depth = depth; }),
        flagOption("--mask", "white wherever a ray meets an object", model.view.settings.mask),
        integerOption("--samples", "rays for each pixel, to smooth the edges (default 1)",
                      {1, lab10::mostSamples}, [&](int count) { model.view.samples = count; }),
    };
}

std::vector<Binding> bindingsOf(Model& model) {
    const auto last = std::make_shared<Pixel>();
    const Drag orbit{.begin = [last](Pixel at) { *last = at; },
                     .move =
                         [last, &model](Pixel to) {
                             model.orbitBy({to.x - last->x, to.y - last->y});
                             *last = to;
                         }};
    const auto flyKey = [&](const Key& key, lab10::Vec3 direction) {
        return whileHeld(key, "fly ahead, left, back and right",
                         [&model, direction](double seconds) { model.flyFor(seconds, direction); });
    };
    const auto pageKey = [&](const Key& key, const std::string& help, Page page) {
        return onKey(key, help, [&model, page] {
            model.togglePage(page);
            std::cout << model.inspector.text();
        });
    };
    return {
        onKey("1", "figure 10.1a: white where a ray meets an object", [&] { model.showMask(); }),
        onKey("2", "figure 10.1b: depth 0, no reflections", [&] { model.showDepth(0); }),
        onKey("3", "figure 10.1c: depth 1", [&] { model.showDepth(1); }),
        onKey("4", "figure 10.1d: unlimited depth", [&] { model.showDepth(mostBounces); }),
        onDragAway("orbit", orbit),
        onWheel("zoom", [&](Pixel, int direction) { model.zoom(direction); }),
        flyKey("w", {0, 0, 1}),
        flyKey("a", {-1, 0, 0}),
        flyKey("s", {0, 0, -1}),
        flyKey("d", {1, 0, 0}),
        onKey("r", "return to the file's camera", [&] { model.resetCamera(); }),
        onKey("c", "print the camera as lines for a scene file",
              [&] { std::cout << lab10::toSceneLines(model.view.camera); }),
        onKey("m", "smooth the edges with 8 rays for each pixel, or not",
              [&] { model.toggleSamples(); }),
        onKey("e", "the fast engine or the reference", [&] { model.toggleEngine(); }),
        onClickInPlace("explain that pixel",
                       [&](Pixel at) {
                           model.inspect(at);
                           std::cout << model.inspector.text();
                       }),
        pageKey("t", "show or hide its tree of rays and each light's share", Page::RayTree),
        pageKey("i", "show or hide its ray's intersection with each object", Page::Crossings),
        pageKey("p", "show or hide its vectors and terms of Phong's model", Page::Phong),
        onKey("o", "offset 0, for the speckles of figure 10.2b, or 0.0001",
              [&] { model.toggleOffset(); }),
    };
}

void start(Model& model) {
    model.load();
    if (model.engine == Engine::Fast && lab10::fast::missesEmbree(model.loaded->scene())) {
        std::cerr << "This build has no Embree, so meshes and scenes of many objects are slow.\n";
    }
}

bool reloadIfSaved(Model& model) {
    const bool wasSaved = model.reloadIfSaved();
    if (wasSaved && !model.error.empty()) {
        std::cerr << model.error << '\n';
    }
    return wasSaved;
}

}  // namespace

int main(int argc, char** argv) {
    Model model;
    const Program program{
        .name = "lab10_raytrace",
        .summary = "Lab 10: trace rays through a scene, with shadows and reflections.",
        .example = "figure-10-1.txt --depth 1",
        .options = withEngineOptions(optionsOf(model), model.engine, model.painter),
        .start = [&] { start(model); },
        .bindings = bindingsOf(model),
        .resize = [&](Size size) { model.resize(size); },
        .modes = [&] { return model.modes(); },
        .painter = &model.painter,
        .poll = [&] { return reloadIfSaved(model); },
    };
    return run(withSketch(program, model.size, [&] { return model.sketch(); }), argc, argv);
}
