// Lab 10: ray tracing. Spheres and patches with Phong's lighting, shadows and reflections.

#include <iostream>
#include <memory>
#include <utility>

#include "../extras/navigation.hpp"
#include "../extras/pixel_shape.hpp"
#include "../extras/sampling.hpp"
#include "../extras/viewer.hpp"
#include "app/engine_options.hpp"
#include "sketch/demo.hpp"

namespace lab10 {
namespace {

using irg::Binding;
using irg::Key;
using irg::onPress;
using irg::Pixel;

std::vector<Binding> bindingsOf(Viewer& viewer) {
    const auto last = std::make_shared<Pixel>();
    const irg::Drag orbit{.begin = [last](Pixel at) { *last = at; },
                          .move =
                              [last, &viewer](Pixel to) {
                                  viewer.orbitBy({to.x - last->x, to.y - last->y});
                                  *last = to;
                              }};
    const auto flyKey = [&](const Key& key, Vec3 direction) {
        return irg::whileHeld(
            key, "fly ahead, left, back and right",
            [&viewer, direction](double seconds) { viewer.flyFor(seconds, direction); });
    };
    const auto pageKey = [&](const Key& key, const std::string& help, Page page) {
        return onPress(key, help, [&viewer, page] {
            viewer.togglePage(page);
            std::cout << viewer.inspector.text();
        });
    };
    Model& model = viewer.model;
    return {
        onPress("1", "figure 10.1a: white where a ray meets an object", [&] { model.showMask(); }),
        onPress("2", "figure 10.1b: depth 0, no reflections", [&] { model.showDepth(0); }),
        onPress("3", "figure 10.1c: depth 1", [&] { model.showDepth(1); }),
        onPress("4", "figure 10.1d: unlimited depth", [&] { model.showDepth(mostBounces); }),
        onPress("o", "offset 0, for the speckles of figure 10.2b, or 0.0001",
                [&] { model.toggleOffset(); }),
        irg::engineKey("e", "the fast engine, or the reference: the lesson's code", viewer.engine),
        irg::onDragAway("orbit", orbit),
        irg::onWheel("zoom", [&](Pixel, int direction) { viewer.zoom(direction); }),
        flyKey("w", {0, 0, 1}),
        flyKey("a", {-1, 0, 0}),
        flyKey("s", {0, 0, -1}),
        flyKey("d", {1, 0, 0}),
        onPress("r", "return to the file's camera", [&] { viewer.resetCamera(); }),
        onPress("c", "print the camera as lines for a scene file",
                [&] { std::cout << toSceneLines(viewer.model.camera); }),
        onPress("m", "smooth the edges with 8 rays for each pixel, or not",
                [&] { viewer.samples = viewer.samples == 1 ? 8 : 1; }),
        irg::onClickInPlace("explain that pixel",
                            [&](Pixel at) {
                                viewer.inspect(at);
                                std::cout << viewer.inspector.text();
                            }),
        pageKey("t", "show or hide its tree of rays and each light's share", Page::RayTree),
        pageKey("i", "show or hide its ray's intersection with each object", Page::Crossings),
        pageKey("p", "show or hide its vectors and terms of Phong's model", Page::Phong),
    };
}

void start(Viewer& viewer) {
    viewer.load();
    if (!fast::hasHighway && viewer.engine == irg::Engine::Fast) {
        std::cerr << "This build has no Highway, so the reference engine draws every picture.\n";
    }
}

void warnOfPixelShape(const Model& model) {
    if (const auto size = sizeForSquarePixels(model.camera, model.size)) {
        std::cerr
            << "The pixels are not square, so spheres look stretched. For this scene's xa and "
            << "ya, --size " << size->width << 'x' << size->height << " makes them square.\n";
    }
}

}  // namespace
}  // namespace lab10

int main(int argc, char** argv) {
    using namespace irg;
    using lab10::mostBounces;
    lab10::Model model;
    lab10::Viewer viewer(model);  // reads the scene, and paints the model with either engine

    const std::vector<Option> options{
        fileOption("SCENE", "a scene file, yours or a shipped one (default manual.txt)",
                   viewer.file),
        integerOption("--depth", "follow at most N bounces (default: all that can show)",
                      {0, mostBounces}, [&](int depth) { model.settings.depth = depth; }),
        flagOption("--mask", "white wherever a ray meets an object", model.settings.mask),
        integerOption("--samples", "rays for each pixel, to smooth the edges (default 1)",
                      {1, lab10::mostSamples}, [&](int count) { viewer.samples = count; }),
    };

    const auto resize = [&](Size size) {
        if (std::exchange(model.size, size) == Size{}) {  // from then on, the title bar says it
            lab10::warnOfPixelShape(model);
        }
    };

    const Program program{
        .name = "lab10_raytrace",
        .summary = "Lab 10: trace rays through a scene, with shadows and reflections.",
        .example = "figure-10-1.txt --depth 1",
        .options = withEngineOptions(options, viewer.engine, viewer.painter),
        .start = [&] { lab10::start(viewer); },
        .bindings = lab10::bindingsOf(viewer),
        .resize = resize,
        .modes = [&] { return viewer.modes(); },
        .painter = &viewer.painter,
        .poll = [&] { return viewer.reloadIfSaved(); },
        .repaint = [&] { return viewer.repaint(); },
    };
    return run(withSketch(program, model.size, [&] { return viewer.sketch(); }), argc, argv);
}
