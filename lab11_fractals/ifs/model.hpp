// The IFS program's state (section 11.2.2). No key or click changes it.
#pragma once

#include "image/pixel.hpp"

#include "system.hpp"

namespace lab11::ifs {

struct Model {
    irg::Size size;
    System system;
    int seed = 1;  ///< every picture starts from it, so that drawing again changes nothing

    bool operator==(const Model&) const = default;
};

}  // namespace lab11::ifs
