// Paints a scene, by the lesson's display or by the fast engine.
#pragma once

#include "painter/painter.hpp"

#include "viewer.hpp"

namespace lab11::lsystem {

void paint(const Scene& scene, irg::Canvas& canvas);

}  // namespace lab11::lsystem
