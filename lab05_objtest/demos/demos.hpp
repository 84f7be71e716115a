// What lab 5 has beyond the assignment: the ray method, explanations, and the manual's questions.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "../model.hpp"
#include "questions/question_options.hpp"
#include "questions/question_reader.hpp"

namespace lab05 {

struct Demos {
    std::vector<irg::Question> questions = irg::shippedQuestions("lab05_objtest");
    irg::QuestionRequest request;
    bool usesRay = false;
    bool explains = false;
    std::optional<std::string> input;  ///< lines that stand in for the console's

    /// The lab's own options, followed by those that fill this in.
    std::vector<irg::Option> withOptions(std::vector<irg::Option> own);

    /// Prints the answers asked for, and returns whether that is all there is to do.
    bool answer(std::ostream& console) const;

    /// Where the point lies, and a line end.
    [[nodiscard]] std::string verdict(const glm::dvec3& point, const Model& model) const;

    /// Why the chosen method cannot be trusted on this body, if it cannot.
    [[nodiscard]] std::optional<std::string> warning(const Model& model) const;
};

}  // namespace lab05
