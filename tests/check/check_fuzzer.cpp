// Any bytes must give an InputError, a lab, a batch or marks; and as a program's output, a finding.

#include <cstdint>

#include "tools/check/input/batch_reader.hpp"
#include "tools/check/input/check_reader.hpp"
#include "tools/check/judge/console.hpp"
#include "tools/check/report/marks.hpp"
#include "tools/check/report/plain_text.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const std::string bytes(data, data + size);
    const check::Observation printed{.output = check::readable(bytes)};
    check::comparePlace(check::Place::Inside, printed.output);
    check::compareModel({{.output = "v 0 0 0\nf 1 1 1\n"}, printed, {}, {}});
    check::compareNumbers({{.output = "1 -2.5"}, printed, {}, {}});
    check::errorLineOf(printed.output);
    try {
        check::readBatch(irg::TextFile("fuzz", bytes), {});
    } catch (const irg::InputError&) {
    }
    try {
        check::readChecks(irg::TextFile("fuzz", bytes), {});
    } catch (const irg::InputError&) {
    }
    try {
        const check::Marks marks(irg::TextFile("fuzz", "irg_check marks 1" + bytes),
                                 std::vector<std::string>{"a"});
    } catch (const irg::InputError&) {
    }
    return 0;
}
