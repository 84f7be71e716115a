// Paints the points of an IFS, by the lesson's code or by the fast engine on all cores.
#pragma once

#include "painter/painter.hpp"

#include "viewer.hpp"

namespace lab11::ifs {

/// The picture depends on the seed, but not on the number of threads.
void paint(const Scene& scene, irg::Canvas& canvas);

}  // namespace lab11::ifs
