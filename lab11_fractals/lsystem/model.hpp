// The L-system program's state (section 11.2.3): a system, and which generation of it is shown.
#pragma once

#include "image/pixel.hpp"

#include "system.hpp"

namespace lab11::lsystem {

struct Model {
    irg::Size size;
    System system;

    /// Goes to that generation. If its word could pass 10 million symbols, it stays where it is
    /// and returns false.
    bool showGeneration(int depth);
};

}  // namespace lab11::lsystem
