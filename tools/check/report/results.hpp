// How the checks came out: all that a report tells.
#pragma once

#include <algorithm>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "../input/checks.hpp"
#include "../judge/likeness.hpp"

namespace check {

/// One moment of a check.
struct Exhibit {
    std::string steps;  ///< what was done to the program until then
    /// PNG files; empty where there is none.
    std::string expected;
    std::string actual;
    std::string difference;
    std::string hint;
};

struct AnswerRow {
    std::string input;
    Answer answer;
};

struct Result {
    const Check* check = nullptr;
    Verdict verdict = Verdict::Pass;
    std::string hint;        ///< why it did not pass
    std::string allowance;   ///< the allowed way to differ from our lab that it was taken to have
    std::string transcript;  ///< its console
    Exhibit exhibit;
    std::vector<AnswerRow> answers;
    std::vector<Note> notes;        ///< the deviations that it shows
    Exhibit deviation;              ///< where they first show
    std::vector<Note> judgedUnder;  ///< those of them that another check fails for

    int passesInARow = 0;  ///< from the first expectation on

    /// Adds to the hint.
    void say(std::string_view sentences) {
        hint.append(hint.empty() || sentences.empty() ? "" : " ").append(sentences);
    }
};

struct Listing {
    std::string name;
    std::string text;
};

/// How a submission became a program. It is empty for a program that the grader has built.
struct Preparation {
    std::string method;  ///< "src/main.cpp, with CMake"
    std::vector<std::string> help;
    std::string obstacle;  ///< why there is no program; empty if there is one
    std::string log;       ///< of the builds that failed
    std::vector<Listing> sources;
};

struct Score {
    double points = 0;  ///< with the oral mark
    double most = 0;
    std::optional<double> oral;
    std::map<std::string, double> rulings;  ///< the grader's points, by check
    int undecided = 0;  ///< results that need a ruling, and give nothing until then
};

/// One program's results.
struct Sheet {
    std::string name;
    std::string settings;
    std::vector<Result> results;
    Preparation preparation;
    std::optional<Score> score;  ///< if there are marks
    std::string page;  ///< the student's own, as seen from the grader's; empty if there is none

    [[nodiscard]] std::ptrdiff_t count(Verdict verdict) const {
        return std::ranges::count(results, verdict, &Result::verdict);
    }
    [[nodiscard]] Verdict verdict() const {
        return std::ranges::max_element(results, {}, &Result::verdict)->verdict;
    }
};

}  // namespace check
