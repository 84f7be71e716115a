// The three programs of lab 11, and what they share of their keys and titles.
#pragma once

#include <iostream>
#include <limits>
#include <string>
#include <utility>
#include <vector>

#include "app/engine_options.hpp"
#include "app/program.hpp"
#include "app/repaint.hpp"

namespace lab11 {

namespace mandelbrot {
int run(const irg::Arguments& arguments);
}
namespace ifs {
int run(const irg::Arguments& arguments);
}
namespace lsystem {
int run(const irg::Arguments& arguments);
}

inline irg::Binding engineKey(irg::Engine& engine) {
    return irg::engineKey("r", "the reference engine, which is the lesson, or the fast one",
                          engine);
}

inline irg::Option entryOption(std::string& entry) {
    return {"--entry", "NAME", "which entry of a Fractint file (default the first)",
            [&entry](irg::Values values) { entry = values[0]; }};
}

inline irg::Option seedOption(int& seed) {
    return irg::integerOption("--seed", "of the random numbers (default 1)",
                              {0, std::numeric_limits<int>::max()},
                              [&seed](int chosen) { seed = chosen; });
}

/// Prints them, and forgets them.
inline void report(std::vector<std::string>& warnings) {
    for (const std::string& warning : std::exchange(warnings, {})) {
        std::cerr << warning << '\n';
    }
}

/// For the end of a title. `isLesson` tells whether the lesson's paint draws the picture.
inline std::string engineMode(irg::Engine engine, bool isLesson) {
    if (isLesson) {
        return ", drawn by the lesson";
    }
    return engine == irg::Engine::Reference ? ", beyond the lesson" : "";
}

}  // namespace lab11
