// Paints the points of an IFS, on all cores.
#pragma once

#include "painter/painter.hpp"

#include "model.hpp"

namespace lab11::ifs {

/// The picture depends on the seed, but not on the number of threads.
void display(const Scene& scene, irg::Canvas& canvas);

}  // namespace lab11::ifs
