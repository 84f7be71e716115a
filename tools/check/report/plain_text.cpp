#include "plain_text.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <set>

#include "text/words.hpp"

namespace check {
namespace {

std::string inOneLine(std::string_view text) {
    constexpr std::size_t most = 70;
    const std::string line = fmt::format("{}", fmt::join(irg::splitWords(text), " "));
    return line.empty()
               ? "nothing"
               : fmt::format("'{}{}'", line.substr(0, most), line.size() > most ? "..." : "");
}

}  // namespace

std::string_view nameOf(Verdict verdict) {
    constexpr std::array names{"pass", "look at this", "not checked", "fail"};
    return names.at(static_cast<std::size_t>(verdict));
}

std::string headingOf(const Check& check) {
    return readable(fmt::format("{:<14} {:<7} {}", check.name, check.section, check.title));
}

std::string linesFor(const Result& result) {
    std::string lines = fmt::format("{:<13} {}", nameOf(result.verdict), headingOf(*result.check));
    if (!result.allowance.empty()) {
        lines += fmt::format(" [{}]", result.allowance);
    }
    if (!result.judgedUnder.empty()) {
        std::set<std::string> payers;
        for (const Note& note : result.judgedUnder) {
            payers.insert(note.charged);
        }
        lines += fmt::format(" [under the deviation charged to {}]", fmt::join(payers, ", "));
    }
    if (!result.hint.empty()) {
        lines += fmt::format("\n{:<13} {}", "", result.hint);
    }
    const auto isInDoubt = [](const AnswerRow& row) {
        return row.answer.verdict == Verdict::Look || row.answer.verdict == Verdict::Fail;
    };
    if (result.answers.size() > 1 && std::ranges::any_of(result.answers, isInDoubt)) {
        for (const auto& [input, answer] : result.answers) {
            lines += fmt::format("\n{:<15} {:<13} {:<16} expected {:<16} printed {}", "",
                                 nameOf(answer.verdict), input,
                                 answer.expected.substr(0, answer.expected.find('\n')),
                                 inOneLine(answer.printed));
        }
    }
    return readable(lines) + "\n";
}

std::string summaryOf(const Sheet& sheet) {
    if (const std::string& obstacle = sheet.preparation.obstacle; !obstacle.empty()) {
        return readable("not checked. " + obstacle.substr(0, obstacle.find('\n')));
    }
    std::string summary = fmt::format("{} passed", sheet.count(Verdict::Pass));
    for (const Verdict verdict : {Verdict::Look, Verdict::NotChecked, Verdict::Fail}) {
        std::string names;
        for (const Result& result : sheet.results) {
            if (result.verdict == verdict) {
                names += (names.empty() ? "" : ", ") + result.check->name;
            }
        }
        if (!names.empty()) {
            summary += fmt::format(", {} {} ({})", sheet.count(verdict),
                                   verdict == Verdict::Look   ? "to look at"
                                   : verdict == Verdict::Fail ? "failed"
                                                              : "not checked",
                                   names);
        }
    }
    return readable(summary);
}

}  // namespace check
