// A lab's questions and answers, for site/questions.js.

#include <array>

#include "questions/question_reader.hpp"

#include "page.hpp"

namespace irg::web {

nlohmann::json questionsOf(const std::string& program) {
    constexpr std::array kinds{"prose", "item", "formula"};
    nlohmann::json questions = nlohmann::json::array();
    for (const Question& question : shippedQuestions(program)) {
        nlohmann::json answer = nlohmann::json::array();
        for (const Paragraph& paragraph : question.fullAnswer()) {
            answer.push_back({{"kind", kinds.at(static_cast<std::size_t>(paragraph.kind))},
                              {"text", paragraph.text}});
        }
        questions.push_back({{"number", question.number},
                             {"topic", question.topic},
                             {"source", question.source},
                             {"text", question.text},
                             {"answer", answer}});
        if (question.demonstration) {
            questions.back()["caption"] = question.demonstration->caption;
        }
    }
    return questions;
}

}  // namespace irg::web
