// The three programs of lab 11, and the binding that they share.
#pragma once

#include <optional>

#include "app/engine_options.hpp"
#include "app/program.hpp"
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
