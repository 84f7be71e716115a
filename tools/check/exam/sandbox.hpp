// Runs a student's code under bubblewrap: in a private copy, with no network and none of our files.
#pragma once

#include <cstdint>
#include <filesystem>
#include <map>
#include <string>
#include <vector>

#include "../input/batch_reader.hpp"
#include "system/descendants.hpp"
#include "system/process.hpp"

namespace check {

/// Besides the system's programs and libraries, it has only what these maps give it. Their keys
/// are places inside it, and their values are our paths.
struct Sandbox {
    /// Where the private copy lies.
    static constexpr const char* home = "/submission";
    /// For the copy, for /tmp, and for any one file.
    static constexpr std::uintmax_t mostDisk = std::uintmax_t{512} << 20;

    using Places = std::map<std::filesystem::path, std::filesystem::path>;
    Places copied;  ///< anew for each run; the keys start at `home`
    Places shown;   ///< read-only
    Places shared;  ///< writable
    std::filesystem::path start = home;
    bool hasNetwork = false;

    /// What to put before a command. It passes on no variable of ours, only these.
    [[nodiscard]] std::vector<std::string> launcher(
        const std::map<std::string, std::string>& environment = {}) const;

    [[nodiscard]] irg::Launch around(irg::Launch launch) const;
};

/// For a command that the grader wrote. It has what the command names, with a copy of the folder
/// in which that lies. The folder of a batch file is everybody's, so it is never copied whole.
Sandbox sandboxFor(const Submission& submission);

/// Why no sandbox can be made here; empty if one can.
std::string obstacleToSandbox();

/// "more than 2 GB of memory"; empty if it keeps to the limits.
std::string excessOf(const irg::Activity& activity);

}  // namespace check
