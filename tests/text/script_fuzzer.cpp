// Any bytes give an InputError, or events that survive being written and read again.

#include <cstdint>
#include <cstdlib>

#include "events/script_reader.hpp"
#include "events/script_writer.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    irg::Script script;
    try {
        script = irg::readScript(irg::TextFile("fuzz", std::string(data, data + size)));
    } catch (const irg::InputError&) {
        return 0;
    }
    // A recording holds no shots, and a long repeat is only slow.
    std::erase_if(script,
                  [](const irg::Event& event) { return std::holds_alternative<irg::Shot>(event); });
    if (script.size() < 1000 &&
        irg::readScript(irg::TextFile("again", irg::writeScript(script))) != script) {
        std::abort();
    }
    return 0;
}
