// The eye, view-up and the view volume, as a bystander sees them.
#pragma once

#include "../model.hpp"
#include "sketch/sketch.hpp"

namespace lab06 {

/// `tilt` turns view-up about the line of sight, in degrees. The volume variant has no eye, and
/// shows OpenGL's initial cube with the chapter's two lines.
irg::Sketch sketchFromOutside(const Model& model, int tilt);

}  // namespace lab06
