#include "running.hpp"

#include <chrono>
#include <csignal>
#include <utility>

#include "checks/protocol.hpp"
#include "files/interruption.hpp"

namespace learn {
namespace {

using namespace std::chrono_literals;

/// Of all that follows the latest mark, only the start and the end are kept.
void appendThinned(std::string& text, const std::string& more) {
    constexpr std::size_t kept = std::size_t{64} << 10;
    text += more;
    const std::size_t start = text.find_last_of(protocol::marks) + 1 + kept;
    if (!more.empty() && text.size() > start + 2 * kept) {
        text.erase(start, text.size() - start - kept);
    }
}

Outcome run(const irg::Launch& launch, const std::string& input, std::chrono::seconds patience,
            bool isThinned) {
    irg::Process process(launch);
    process.type(input);
    process.endInput();
    Outcome outcome;
    std::size_t printed = 0;
    auto deadline = std::chrono::steady_clock::now() + patience;
    for (std::optional<int> status; !status; outcome.status = status.value_or(1)) {
        stopIfInterrupted();
        if (std::chrono::steady_clock::now() > deadline) {
            if (std::exchange(outcome.isLate, true)) {
                break;
            }
            process.signal(SIGTERM);  // so that it can say where it is
            deadline += 2s;
        }
        status = process.wait(20ms);
        if (isThinned) {
            printed += process.output().size() + process.errors().size();
            appendThinned(outcome.output, process.output());
            appendThinned(outcome.errors, process.errors());
            process.forgetOutput();
        }
    }
    outcome.output += process.output();
    outcome.errors += process.errors();
    outcome.isFlood = printed > protocol::mostPrinted;
    return outcome;
}

}  // namespace

void stopIfInterrupted() {
    if (irg::DeferredInterruption::isPending()) {
        throw Interrupted();
    }
}

Outcome runTool(const Command& command, const std::filesystem::path& folder) {
    return run({command, {{"LC_ALL", "C"}}, folder}, "", 10min, false);
}

Outcome runGuarded(irg::Launch launch, int seconds, const std::string& input) {
    launch.environment[protocol::secondsVariable] = std::to_string(seconds);
    launch.environment.emplace("LP_NUM_THREADS", "0");  // starts sooner, and our pictures are small
    return run(launch, input, 20s + 5s * seconds, true);  // for one that sleeps
}

}  // namespace learn
