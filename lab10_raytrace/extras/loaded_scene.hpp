// A scene that has been read, ready for either engine. The viewer and the painter's job share it.
#pragma once

#include <mutex>
#include <optional>
#include <utility>

#include "../fast/render_fast.hpp"
#include "painter/engine.hpp"

#include "render_reference.hpp"

namespace lab10 {

class LoadedScene {
public:
    explicit LoadedScene(ExtendedScene scene) : scene_(std::move(scene)) {}

    [[nodiscard]] const ExtendedScene& scene() const { return scene_; }

    /// The reference stands in where this build has no fast engine, and with no offset: what the
    /// manual's section 10.2.1 warns of should be seen in the lesson's own code.
    [[nodiscard]] static irg::Engine engineFor(irg::Engine wanted, const View& view) {
        return fast::hasHighway && view.settings.offset != 0 ? wanted : irg::Engine::Reference;
    }

    void render(irg::Engine wanted, const View& view, irg::Canvas& canvas) {
        if (engineFor(wanted, view) == irg::Engine::Reference) {
            renderReference(scene_, view, canvas);
        } else if constexpr (fast::hasHighway) {
            // Packing a large scene takes a while, so it is done here, off the event thread.
            std::call_once(isPacked_, [this] { packed_.emplace(scene_); });
            fast::render(*packed_, view, canvas);
        }
    }

private:
    const ExtendedScene scene_;
    std::once_flag isPacked_;
    std::optional<fast::PackedScene> packed_;
};

}  // namespace lab10
