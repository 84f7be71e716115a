// The OpenGL that the demonstrations of labs 7 and 9 share.
#pragma once

#include <glm/vec2.hpp>

#include "image/pixel.hpp"
#include "mesh/object_model.hpp"

namespace irg {

/// A square viewport, so much larger than an area of the window that the body nearly fills the
/// area. `corner` is the area's bottom left one, as OpenGL counts.
void useCloseUp(const ObjectModel& body, glm::ivec2 corner, Size area);

/// Fills the faces into the z-buffer alone, pushed back so as not to hide their own edges.
void sendDepthsOnly(const ObjectModel& body);

}  // namespace irg
