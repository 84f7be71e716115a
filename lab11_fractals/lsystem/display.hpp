// Paints a scene.
#pragma once

#include "painter/painter.hpp"

#include "model.hpp"

namespace lab11::lsystem {

void display(const Scene& scene, irg::Canvas& canvas);

}  // namespace lab11::lsystem
