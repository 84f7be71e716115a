#include "controls.hpp"

#include <algorithm>
#include <iostream>
#include <iterator>
#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "app/engine_options.hpp"
#include "sketch/demo.hpp"

#include "navigation.hpp"
#include "pixel_shape.hpp"
#include "sampling.hpp"

namespace lab10 {
namespace {

using irg::Binding;
using irg::Key;
using irg::onKey;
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
        return onKey(key, help, [&viewer, page] {
            viewer.togglePage(page);
            std::cout << viewer.inspector.text();
        });
    };
    return {
        irg::engineKey("e", "the fast engine, or the reference: the lesson's code", viewer.engine),
        irg::onDragAway("orbit", orbit),
        irg::onWheel("zoom", [&](Pixel, int direction) { viewer.zoom(direction); }),
        flyKey("w", {0, 0, 1}),
        flyKey("a", {-1, 0, 0}),
        flyKey("s", {0, 0, -1}),
        flyKey("d", {1, 0, 0}),
        onKey("r", "return to the file's camera", [&] { viewer.resetCamera(); }),
        onKey("c", "print the camera as lines for a scene file",
              [&] { std::cout << toSceneLines(viewer.model.camera); }),
        onKey("m", "smooth the edges with 8 rays for each pixel, or not",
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

irg::Program withExtras(irg::Program program, Viewer& viewer) {
    program.options.push_back(
        irg::integerOption("--samples", "rays for each pixel, to smooth the edges (default 1)",
                           {1, mostSamples}, [&](int count) { viewer.samples = count; }));
    program.options = irg::withEngineOptions(program.options, viewer.engine, viewer.painter);

    std::ranges::move(bindingsOf(viewer), std::back_inserter(program.bindings));

    program.start = [&] { start(viewer); };
    program.resize = [&viewer, own = program.resize, isFirst = true](irg::Size size) mutable {
        own(size);
        if (std::exchange(isFirst, false)) {  // from then on, the title bar says it
            warnOfPixelShape(viewer.model);
        }
    };
    program.modes = [&] { return viewer.modes(); };
    program.repaint = [&] { return viewer.repaint(); };
    program.painter = &viewer.painter;
    program.poll = [&] { return viewer.reloadIfSaved(); };
    return irg::withSketch(std::move(program), viewer.model.size, [&] { return viewer.sketch(); });
}

}  // namespace lab10
