// Draws an overlay with OpenGL, which lab 11 needs for nothing else.
#pragma once

#include <functional>

#include "app/program.hpp"

#include "overlay.hpp"

namespace lab11 {

/// The program, with whatever `overlay` returns drawn over its picture. `size` is the picture's,
/// and must outlive the program.
irg::Program withOverlay(irg::Program program, const irg::Size& size,
                         const std::function<Overlay()>& overlay);

}  // namespace lab11
