// Explains why a program with the student's code in it came to an early end, and at which line.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>

#include "running.hpp"

namespace learn {

/// `words` are those of irg::sayLastWords(), and `root` is the student's folder.
std::string explainLastWords(std::string_view words, const std::filesystem::path& program,
                             const std::filesystem::path& root);

bool hasLastWords(const Outcome& outcome);

/// For a program that was judged. With no last words, it is taken to have left by itself.
std::string explainEnd(const Outcome& outcome, const std::filesystem::path& program,
                       const std::filesystem::path& root);

/// The last lines of what the student's code printed; empty if it printed nothing.
std::string lastLinesOf(std::string_view output, std::string_view errors);

}  // namespace learn
