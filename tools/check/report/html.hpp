// Results as web pages. Each needs no other file and runs no script.
#pragma once

#include <span>
#include <string>

#include "questions/question.hpp"

#include "results.hpp"

namespace check {

/// The grader's. Several sheets get a table of all, and then only the checks that did not pass.
std::string htmlOf(const Lab& lab, std::span<const Sheet> sheets,
                   std::span<const irg::Question> questions);

/// With nothing of other students, and no oral questions.
std::string studentPageOf(const Lab& lab, const Sheet& sheet);

}  // namespace check
