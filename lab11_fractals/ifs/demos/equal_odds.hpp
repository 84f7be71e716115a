// What the probabilities are for: the same functions, all equally likely.
#pragma once

#include <vector>

#include "../extras/viewer.hpp"

namespace lab11::ifs {

/// To equal probabilities, or back to the file's.
inline void toggleEqualOdds(Viewer& viewer) {
    std::vector<Function>& functions = viewer.scene.system.functions;
    if (functions != viewer.gallery.current().functions) {
        functions = viewer.gallery.current().functions;
        return;
    }
    for (Function& function : functions) {
        function.probability = 1.0 / static_cast<double>(functions.size());
    }
}

}  // namespace lab11::ifs
