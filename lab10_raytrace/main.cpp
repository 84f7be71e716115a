// Lab 10: ray tracing. Spheres and patches with Phong's lighting, shadows and reflections.

#include <cstdlib>
#include <iostream>

#include "app/program.hpp"
#include "extras/navigation.hpp"
#include "extras/sampling.hpp"

#include "display.hpp"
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
        choiceOption("--engine", "vectorised (the default), or the plain algorithm", engineNames,
                     [&](std::size_t chosen) { model.engine = static_cast<Engine>(chosen); }),
        integerOption("--threads", "use at most N threads (default: one for each core)", {1, 1024},
                      [&](int count) { model.painter.setThreads(count); }),
    };
}

/// The left button does two things: a drag orbits, and a click that stays put inspects its pixel.
struct LeftButton {
    Model& model;
    Pixel last;
    bool isDragging = false;

    void press(Pixel at) {
        last = at;
        isDragging = false;
    }

    void move(Pixel to) {
        constexpr int tremor = 3;
        const Pixel movement{to.x - last.x, to.y - last.y};
        isDragging = isDragging || std::abs(movement.x) + std::abs(movement.y) > tremor;
        if (isDragging) {
            model.orbitBy(movement);
            last = to;
        }
    }

    void release() {
        if (!isDragging) {
            model.inspect(last);
            std::cout << model.inspector.text() << std::flush;
        }
    }
};

std::vector<Binding> bindingsOf(Model& model, LeftButton& button) {
    const auto flyKey = [&](const Key& key, lab10::Vec3 direction) {
        return whileHeld(key, "fly ahead, left, back and right",
                         [&model, direction](double seconds) { model.flyFor(seconds, direction); });
    };
    const auto pageKey = [&](const Key& key, const std::string& help, Page page) {
        return onKey(key, help, [&model, page] {
            model.togglePage(page);
            std::cout << model.inspector.text() << std::flush;
        });
    };
    return {
        onKey("1", "figure 10.1a: white where a ray meets an object", [&] { model.showMask(); }),
        onKey("2", "figure 10.1b: depth 0, no reflections", [&] { model.showDepth(0); }),
        onKey("3", "figure 10.1c: depth 1", [&] { model.showDepth(1); }),
        onKey("4", "figure 10.1d: unlimited depth", [&] { model.showDepth(mostBounces); }),
        onDrag(Button::Left, "orbit",
               {.begin = [&](Pixel at) { button.press(at); },
                .move = [&](Pixel to) { button.move(to); },
                .end = [&](Pixel) { button.release(); }}),
        onWheel("zoom", [&](Pixel, int direction) { model.zoom(direction); }),
        flyKey("w", {0, 0, 1}),
        flyKey("a", {-1, 0, 0}),
        flyKey("s", {0, 0, -1}),
        flyKey("d", {1, 0, 0}),
        onKey("r", "return to the file's camera", [&] { model.resetCamera(); }),
        onKey("c", "print the camera as lines for a scene file",
              [&] { std::cout << lab10::toSceneLines(model.view.camera) << std::flush; }),
        onKey("m", "smooth the edges with 8 rays for each pixel, or not",
              [&] { model.toggleSamples(); }),
        onKey("e", "the fast engine or the reference", [&] { model.toggleEngine(); }),
        {.input = "click", .help = "explain that pixel"},
        pageKey("t", "show or hide its tree of rays and each light's share", Page::RayTree),
        pageKey("i", "show or hide its ray's intersection with each object", Page::Crossings),
        pageKey("p", "show or hide its vectors and terms of Phong's model", Page::Phong),
        onKey("o", "offset 0, for the speckles of figure 10.2b, or 0.0001",
              [&] { model.toggleOffset(); }),
    };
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
    LeftButton button{model};
    const Program program{
        .name = "lab10_raytrace",
        .summary = "Lab 10: trace rays through a scene, with shadows and reflections.",
        .example = "figure-10-1.txt --depth 1",
        .options = optionsOf(model),
        .start = [&] { model.load(); },
        .bindings = bindingsOf(model, button),
        .resize = [&](Size size) { model.resize(size); },
        .modes = [&] { return model.modes(); },
        .display = [&] { lab10::display(model); },
        .annotations = [&] { return model.annotations(); },
        .painter = &model.painter,
        .hasDrawing = [&] { return !model.inspector.overlay().annotations.empty(); },
        .poll = [&] { return reloadIfSaved(model); },
    };
    return run(program, argc, argv);
}
