// --questions, --answer N and --question N, which every lab with a questions.md has.
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "cli/command_line.hpp"

#include "question.hpp"

namespace irg {

/// What the command line asked for.
struct QuestionRequest {
    std::string printed;                ///< by --questions and --answer: print it and stop
    std::optional<std::size_t> opened;  ///< by --question: a position in the list
};

/// No options if there are no questions. Both arguments must outlive the options.
std::vector<Option> questionOptions(std::span<const Question> questions, QuestionRequest& request);

/// If the arguments hold --question N, puts its demonstration's arguments in front of them.
Arguments withDemonstration(std::span<const Question> questions, Arguments arguments);

}  // namespace irg
