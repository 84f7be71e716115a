// Chooses how a scene's points are tested: plainly or with vector instructions, and in doubles or,
// where those run out, by perturbation. Both engines give the same picture.
#pragma once

#include "scene.hpp"

namespace lab11::mandelbrot {

struct Plan {
    Complex origin;         ///< 0, or in a deep view its centre
    Region<double> region;  ///< the view, measured from the origin
    Tester test;            ///< of points of the region; any thread may call it
};

/// Whether a pixel is so small that the rounding errors of doubles would show.
bool isDeep(const Scene& scene);

Plan planFor(const Scene& scene, const IsCancelled& isCancelled);

}  // namespace lab11::mandelbrot
