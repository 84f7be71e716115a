// The private copy of one submission, and the commands that build it.
#pragma once

#include <chrono>
#include <filesystem>
#include <optional>
#include <string>

#include "../exam/sandbox.hpp"
#include "files/scratch_folder.hpp"

namespace check {

/// As one word for a shell.
std::string shellWord(const std::string& text);

class Workshop {
public:
    Workshop(bool isSandboxed, std::chrono::seconds timeLimit)
        : isSandboxed_(isSandboxed), timeLimit_(timeLimit) {}

    /// The copy, as we see it. In a sandbox, no code of the student's ever writes to it.
    [[nodiscard]] std::filesystem::path folder() const { return scratch_.path() / "submission"; }

    /// A path in the copy, as the student's code sees it.
    [[nodiscard]] std::filesystem::path inside(const std::filesystem::path& path) const;

    /// For what starts in this folder of the copy; nothing if there is to be no sandbox.
    [[nodiscard]] std::optional<Sandbox> sandbox(const std::filesystem::path& start) const;

    struct Outcome {
        bool isDone = false;
        std::string log;
    };

    /// Runs a shell script at the top of the copy. If it succeeds, the copy has what it made.
    /// Throws Interrupted, and Obstacle if it goes over a limit.
    [[nodiscard]] Outcome run(const std::string& script) const;

private:
    irg::ScratchFolder scratch_;
    bool isSandboxed_;
    std::chrono::seconds timeLimit_;
};

}  // namespace check
