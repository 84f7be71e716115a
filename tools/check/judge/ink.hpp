// Compares drawings by their ink: the pixels that differ from the background, whatever its colour.
// Each picture's ink must have the other's nearby.
#pragma once

#include "evidence.hpp"

namespace check {

/// Ink of any colour will do. Within the tolerance's slack, the finding states the distance.
Finding compareShapes(const Evidence& evidence);

/// The ink must be of the same hue.
Finding compareColors(const Evidence& evidence);

/// The same, for a picture of segments: it tells if only the steep ones are wrong.
Finding compareLines(const Evidence& evidence);

/// What is red in our picture must be red. The rest is not looked at.
Finding compareRed(const Evidence& evidence);

/// The backgrounds must be of the same hue.
Finding compareBackground(const Evidence& evidence);

/// Like compareShapes, for random points: a few in a hundred may stray.
Finding compareScatter(const Evidence& evidence);

}  // namespace check
