// Any bytes must give an InputError, or a system that can be measured and, if it is small, drawn.

#include <cstdint>

#include "lab11_fractals/lsystem/display.hpp"
#include "lab11_fractals/lsystem/extras/growth.hpp"
#include "lab11_fractals/lsystem/fast/fast_trail.hpp"
#include "lab11_fractals/lsystem/reader/reader.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace lab11::lsystem;
    try {
        const irg::TextFile file("fuzz", std::string(data, data + size));
        for (const auto& [name, system, refusal] : readEntries(file)) {
            const int depth = system.hasDepth ? system.depth : 3;
            if (!refusal && !whyTooLarge(system, depth) && growthOf(system, depth).steps < 5000) {
                Figure drawn = system;
                drawn.depth = depth;
                displayFast(drawn, {40, 30}, [] { return false; });
                if (drawn.isPlain()) {
                    display({{40, 30}, static_cast<const System&>(drawn)});
                }
            }
        }
    } catch (const irg::InputError&) {
    }
    return 0;
}
