// The four vectors of the lighting model at a point of a surface, in one plane.
#pragma once

#include "sketch/sketch.hpp"

namespace lab09 {

/// The light stands `lightAngle` degrees to the left of the normal, and the eye 60° to its right.
irg::Sketch sketchVectors(int lightAngle, irg::Size picture);

}  // namespace lab09
