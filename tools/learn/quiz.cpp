#include "quiz.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <deque>
#include <iostream>
#include <random>

#include "files/this_program.hpp"
#include "questions/question_reader.hpp"
#include "text/words.hpp"

namespace learn {
namespace {

enum class Reply { GoOn, Missed, Stop };

Reply replyTo(std::string_view prompt) {
    fmt::print("{}\n", prompt);
    std::fflush(stdout);
    std::string line;
    const std::string word = std::getline(std::cin, line) ? irg::toLower(irg::trim(line)) : "q";
    return word == "q" ? Reply::Stop : word == "n" || word == "no" ? Reply::Missed : Reply::GoOn;
}

/// Our program of that lab, as a shell takes it. It shows a demonstration before a task is solved.
std::string programOf(const std::string& lab) {
    std::filesystem::path program = irg::thisProgram();
    program.replace_filename(lab + program.extension().string());
    const std::string path = std::filesystem::exists(program) ? program.generic_string() : lab;
    return path.find(' ') == std::string::npos ? path : '"' + path + '"';
}

Reply ask(const irg::Question& question, const std::string& lab) {
    fmt::print("{}\n", question.heading());
    if (replyTo("Answer aloud, and then press Enter to see our answer (q stops).") == Reply::Stop) {
        return Reply::Stop;
    }
    fmt::print("{}", question.toString().substr(question.heading().size()));
    if (question.demonstration) {
        fmt::print("\nThis command shows the demonstration:\n    {} --question {}\n",
                   programOf(lab), question.number);
    }
    const Reply reply = replyTo("\nDid you know it? Enter means yes, n asks again later, q stops.");
    fmt::print("{:-<80}\n", "");
    return reply;
}

}  // namespace

void quiz(const std::string& lab, QuizOrder order) {
    const std::vector<irg::Question> questions = irg::shippedQuestions(lab);
    if (questions.empty()) {
        fmt::print("The manual asks no questions in {}.\n", lab);
        return;
    }
    std::deque queue(questions.begin(), questions.end());
    if (order == QuizOrder::Shuffled) {
        std::ranges::shuffle(queue, std::random_device());
    }
    for (; !queue.empty(); queue.pop_front()) {
        const Reply reply = ask(queue.front(), lab);
        if (reply == Reply::Stop) {
            break;
        }
        if (reply == Reply::Missed) {
            queue.push_back(queue.front());
        }
    }
    fmt::print("You know {} of {} answers.\n", questions.size() - queue.size(), questions.size());
}

}  // namespace learn
