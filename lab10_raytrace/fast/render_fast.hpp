// The fast engine: the picture of renderReference(), from packets of up to 8 rays in the widest
// vector instructions that this processor has.
#pragma once

#include "../extras/render_reference.hpp"

#include "packed_scene.hpp"

namespace lab10::fast {

/// Without that library there is no fast engine.
inline constexpr bool hasHighway = IRG_HAS_HIGHWAY != 0;

/// Exists only if hasHighway. The view's offset is not used: this engine always has the usual one.
void render(const PackedScene& scene, const View& view, irg::Canvas& canvas);

}  // namespace lab10::fast
