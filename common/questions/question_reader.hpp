// Reads a questions.md. docs/architecture.md shows the form of an entry.
#pragma once

#include <string_view>
#include <vector>

#include "text/text_file.hpp"

#include "question.hpp"

namespace irg {

/// Throws InputError.
std::vector<Question> readQuestions(const TextFile& file);

/// The questions shipped with a program; none if it has no questions.md.
std::vector<Question> shippedQuestions(std::string_view program);

}  // namespace irg
