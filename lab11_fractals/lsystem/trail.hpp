// Both halves together: the trail that the turtle leaves on a generation, fitted to a picture.
#pragma once

#include <functional>

#include "../plane.hpp"
#include "image/image.hpp"

#include "system.hpp"

namespace lab11::lsystem {

/// Of all that the turtle draws, in steps from where it starts.
Bounds boundsOf(const System& system, const std::function<bool()>& isCancelled);

/// The trail on white. Once cancelled, the picture is of no use.
irg::Image pictureOf(const System& system, irg::Size size, irg::Color ink,
                     const std::function<bool()>& isCancelled);

}  // namespace lab11::lsystem
