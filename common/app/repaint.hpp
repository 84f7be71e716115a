// Keeps a painter's picture in step with a program's state.
#pragma once

#include <functional>
#include <optional>

#include "painter/painter.hpp"

namespace irg {

/// For Program::repaint. `current` returns all that decides the picture. Whenever that
/// has changed, `paint` gets a copy of it, off the event thread. `size` must outlive the program.
template <class Scene>
std::function<bool()> repaintOnChange(Painter& painter, const Size& size, auto current,
                                      void (*paint)(const Scene&, Canvas&)) {
    return [&painter, &size, current, paint, painted = std::optional<Scene>()]() mutable {
        const Scene& scene = current();
        if (painted == scene) {
            return false;
        }
        painted = scene;
        painter.request(size, [paint, scene](Canvas& canvas) { paint(scene, canvas); });
        return true;
    };
}

}  // namespace irg
