// An L-system generation by generation: up to six of them side by side, above their words.
#pragma once

#include <functional>

#include "../extras/viewer.hpp"
#include "image/image.hpp"
#include "sketch/sketch.hpp"

namespace lab11::lsystem {

/// The last one is the scene's own. `draw` is an engine's display.
irg::Image pictureOfGenerations(const Scene& scene,
                                const std::function<irg::Image(const Figure&, irg::Size)>& draw);

/// Their numbers, the rules and the words.
irg::Sketch captionsOfGenerations(const Scene& scene);

}  // namespace lab11::lsystem
