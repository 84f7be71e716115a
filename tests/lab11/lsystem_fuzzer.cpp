// Any bytes must give an InputError, or a system that can be measured and, if it is small, drawn.

#include <cstdint>

#include "lab11_fractals/lsystem/growth.hpp"
#include "lab11_fractals/lsystem/reader.hpp"
#include "lab11_fractals/lsystem/trail.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace lab11::lsystem;
    try {
        const System system = readSystem(irg::TextFile("fuzz", std::string(data, data + size)));
        if (!whyTooLarge(system, system.depth) && growthOf(system, system.depth).steps < 5000) {
            pictureOf(system, {40, 30}, irg::colors::black, [] { return false; });
        }
    } catch (const irg::InputError&) {
    }
    return 0;
}
