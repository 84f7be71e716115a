// Runs another program to its end, so that Ctrl+C leaves nothing of it behind.
#pragma once

#include <exception>
#include <string>
#include <vector>

#include "system/process.hpp"

namespace learn {

using Command = std::vector<std::string>;

inline Command operator+(Command command, const Command& more) {
    command.insert(command.end(), more.begin(), more.end());
    return command;
}

/// Ctrl+C while an irg::DeferredInterruption lives, thrown so that all is tidied on the way out.
struct Interrupted : std::exception {};
void stopIfInterrupted();

struct Outcome {
    int status = 0;
    std::string output;
    std::string errors;
    bool isFlood = false;  ///< it printed more than a megabyte, of which the ends are kept
    bool isLate = false;   ///< it had to be stopped
};

/// A compiler or another tool, in English. Throws Interrupted and irg::CannotStart.
Outcome runTool(const Command& command, const std::filesystem::path& folder);

/// A program with the student's code in it, which may use so much processor time.
Outcome runGuarded(irg::Launch launch, int seconds, const std::string& input = "");

}  // namespace learn
