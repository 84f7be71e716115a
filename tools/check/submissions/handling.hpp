// Takes one student's submission from its archive to its results.
#pragma once

#include <chrono>
#include <filesystem>

#include "../exam/reference.hpp"
#include "../input/batch_reader.hpp"
#include "../report/results.hpp"

namespace check {

struct Handling {
    const Lab& lab;
    Reference& reference;
    bool isSandboxed = true;
    std::chrono::seconds buildLimit;
};

/// `student` has the name, and what the grader has said of the command and the settings. What
/// cannot be unpacked or built is a result too. Throws as examine() does.
Sheet handle(const std::filesystem::path& file, Submission student, const Handling& handling);

}  // namespace check
