// Reads a command line by a table of options, and answers --help and --version.
#pragma once

#include <functional>
#include <span>
#include <string>
#include <vector>

#include "option.hpp"

namespace irg {

/// The command line without the program's own name.
using Arguments = std::vector<std::string>;

Arguments argumentsOf(int argc, const char* const* argv);

struct Usage {
    std::string name;
    std::string summary;
    std::string example;  ///< the arguments of a command worth trying
    std::vector<Option> options;
    std::string details;  ///< more for --help, after the options
};

/// False if --help or --version was answered and there is nothing more to do. Throws UsageError.
[[nodiscard]] bool readCommandLine(const Usage& usage, const Arguments& arguments);

struct Subcommand {
    std::string name;
    std::string summary;
    std::function<int(const Arguments&)> run;
};

/// Runs the subcommand that the arguments name, or else the first, and returns its exit status.
int runSubcommand(const std::string& program, std::span<const Subcommand> subcommands,
                  Arguments arguments);

}  // namespace irg
