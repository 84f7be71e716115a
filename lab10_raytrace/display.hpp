// From rays to a picture: the loop over all pixels.
#pragma once

#include "painter/painter.hpp"

#include "tracer.hpp"

namespace lab10 {

/// All that decides the picture of a scene.
struct View {
    Camera camera;
    TraceSettings settings;
    int samples = 1;  ///< rays for each pixel
};

void renderReference(const RTScene& scene, const View& view, irg::Canvas& canvas);

}  // namespace lab10
