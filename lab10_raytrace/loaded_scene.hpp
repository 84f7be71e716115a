// A scene that has been read, ready for either engine. The model and the painter's job share it.
#pragma once

#include <mutex>
#include <optional>

#include "fast/render_fast.hpp"
#include "painter/engine.hpp"

namespace lab10 {

class LoadedScene {
public:
    explicit LoadedScene(RTScene scene) : scene_(std::move(scene)) {}

    [[nodiscard]] const RTScene& scene() const { return scene_; }

    void render(irg::Engine engine, const View& view, irg::Canvas& canvas) {
        if (engine == irg::Engine::Reference) {
            renderReference(scene_, view, canvas);
            return;
        }
        // Packing a large scene takes a while, so it is done here, off the event thread.
        std::call_once(isPacked_, [this] { packed_.emplace(scene_); });
        if (packed_->hasMeshes && !fast::hasEmbree) {
            renderReference(scene_, view, canvas);
        } else {
            fast::renderFast(*packed_, view, canvas);
        }
    }

private:
    const RTScene scene_;
    std::once_flag isPacked_;
    std::optional<fast::PackedScene> packed_;
};

}  // namespace lab10
