// Any bytes on the console give an InputError or finite numbers.

#include <cmath>
#include <cstdint>
#include <cstdlib>
#include <sstream>

#include "cli/console_input.hpp"
#include "text/typed_numbers.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    std::istringstream stream(std::string(data, data + size));
    irg::ConsoleInput console(stream);
    try {
        while (const auto line = console.next("")) {
            for (const double number : irg::readTypedNumbers(*line)) {
                if (!std::isfinite(number)) {
                    std::abort();
                }
            }
        }
    } catch (const irg::InputError&) {
        return 0;
    }
    return 0;
}
