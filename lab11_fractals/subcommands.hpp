// The three programs of lab 11, and the options and the binding that they share.
#pragma once

#include <optional>

#include "app/program.hpp"
#include "painter/engine.hpp"
#include "painter/painter.hpp"

namespace lab11 {

namespace mandelbrot {
int run(const irg::Arguments& arguments);
}
namespace ifs {
int run(const irg::Arguments& arguments);
}
namespace lsystem {
int run(const irg::Arguments& arguments);
}

/// The program's own options, followed by --engine and --threads.
inline std::vector<irg::Option> withEngineOptions(std::vector<irg::Option> options,
                                                  irg::Engine& engine, irg::Painter& painter) {
    options.push_back(irg::choiceOption(
        "--engine", "the fast code (the default), or the plain code of the lesson",
        irg::engineNames, [&](std::size_t chosen) { engine = static_cast<irg::Engine>(chosen); }));
    options.push_back(irg::integerOption("--threads", "use at most this many (default: all cores)",
                                         {1, 4096}, [&](int count) { painter.setThreads(count); }));
    return options;
}

/// The last row of a key table: after any event that changed `scene`, it has a copy of the scene
/// painted off the event thread. Other events leave the picture in hand alone.
template <class Scene>
irg::Binding repaintOnChange(irg::Painter& painter, const Scene& scene,
                             void (*display)(const Scene&, irg::Canvas&)) {
    auto handle = [&painter, &scene, display,
                   painted = std::optional<Scene>()](const irg::Event&) mutable {
        if (painted == scene) {
            return false;
        }
        painted = scene;
        painter.request(scene.size,
                        [display, copy = scene](irg::Canvas& canvas) { display(copy, canvas); });
        return true;
    };
    return {.handle = std::move(handle)};
}

}  // namespace lab11
