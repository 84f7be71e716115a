// A sheet is often made visible from behind by listing each face again in the other winding. The
// normals of its two sides would then cancel at every vertex.
#pragma once

#include <vector>

#include "mesh/object_model.hpp"

namespace irg {

/// Gives each side of such a sheet vertices of its own, after those that the body has. Returns for
/// each face whether it is one of these sides. The planes must be up to date.
std::vector<bool> separateSides(ObjectModel& body);

}  // namespace irg
