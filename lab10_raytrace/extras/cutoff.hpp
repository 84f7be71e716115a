// Where a ray from the eye starts, and when to stop following one that has no limit on its depth.
#pragma once

#include "extended_scene.hpp"

namespace lab10 {

/// The weight at which a ray, with all that follows it, can no longer add half a level to its
/// pixel. Glass doubles the rays at every bounce, so there it is never less than 1/512.
double leastWeightIn(const ExtendedScene& scene);

/// The usual offset, or less in a scene so small that rays would start inside its objects.
double eyeOffsetIn(const RTScene& scene);

/// Whether an object reaches ten times `runUp` from the eye.
bool isVast(const RTScene& scene);

}  // namespace lab10
