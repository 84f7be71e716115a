// The reference engine: the lesson's code, run on all cores.
#pragma once

#include "../tracer.hpp"
#include "painter/painter.hpp"

#include "extended_scene.hpp"

namespace lab10 {

/// All that decides the picture of a scene, in either engine.
struct View {
    Camera camera;
    TraceSettings settings;
    int samples = 1;  ///< rays for each pixel

    bool operator==(const View&) const = default;
};

/// With one sample and a scene in the manual's format, every pixel comes from display().
void renderReference(const ExtendedScene& scene, const View& view, irg::Canvas& canvas);

}  // namespace lab10
