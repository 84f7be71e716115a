// Our own test of a sphere, for Embree to call. Its built-in spheres take a packet ray by ray,
// which makes the rays from the eye three times slower.
#pragma once

#include "embree.hpp"

namespace lab10::fast {

/// The geometry's user data must be an array of PackedSphere. A hit's primID is its surface.
struct SphereCallbacks {
    RTCBoundsFunction bounds;
    RTCIntersectFunctionN intersect;
    RTCOccludedFunctionN occlude;
};

/// For the widest vector instructions that this processor has.
SphereCallbacks sphereCallbacks();

inline constexpr unsigned spheresId = 0;  ///< of their geometry in Embree

}  // namespace lab10::fast
