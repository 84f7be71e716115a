// The fast engine: the picture of renderReference(), from packets of up to 16 rays in the widest
// vector instructions that this processor has.
#pragma once

#include "../display.hpp"

#include "packed_scene.hpp"

namespace lab10::fast {

/// The view's offset is not used: this engine always has the usual one.
void renderFast(const PackedScene& scene, const View& view, irg::Canvas& canvas);

}  // namespace lab10::fast
