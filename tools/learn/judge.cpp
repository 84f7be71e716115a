#include "judge.hpp"

#include <fmt/format.h>

#include "checks/protocol.hpp"
#include "text/readable.hpp"

#include "exam.hpp"
#include "last_words.hpp"

namespace learn {
namespace {

/// What follows the last `mark`, which is cut off the text with it.
std::string_view cutAtLast(std::string_view& text, std::string_view mark) {
    const std::size_t at = text.rfind(mark);
    const std::string_view after =
        at == std::string_view::npos ? "" : text.substr(at + mark.size());
    text = text.substr(0, at);
    return after;
}

}  // namespace

Judge::Judge(const Folder& folder, const Week& week) : folder_(folder), builder_(folder, week) {}

Verdict Judge::judge(const Task& task) {
    Verdict verdict = examine(task);
    verdict.report = irg::readable(verdict.report);
    verdict.warnings = builder_.warningsOf(task);
    folder_.recordPassed(task, verdict.result == Result::Passed ? builder_.workOn(task) : "");
    return verdict;
}

Verdict Judge::examine(const Task& task) {
    if (builder_.workOn(task).empty()) {
        return {Result::Unwritten};
    }
    const Task* main = task.isProgram() ? &task : nullptr;
    if (!programs_.contains(main)) {
        programs_[main] = builder_.build(main != nullptr ? Host::ScriptedGlut : Host::Checks, main);
    }
    if (const std::string error = builder_.errorOf(task); !error.empty()) {
        return {Result::Failed, "It does not compile.\n" + error};
    }
    const std::string fault = main != nullptr
                                  ? faultOfProgram(task, programs_[main], folder_.root())
                                  : faultOfFunctions(task, programs_[main]);
    return {fault.empty() ? Result::Passed : Result::Failed, fault};
}

/// Empty if they pass.
std::string Judge::faultOfFunctions(const Task& task, const std::filesystem::path& checks) const {
    const Outcome outcome = runGuarded({{checks.string(), task.name}, {}, folder_.root()}, 2);
    std::string_view output = outcome.output;
    const std::string_view verdict = cutAtLast(output, protocol::verdict);
    if (verdict.starts_with(protocol::passed)) {
        return "";
    }
    const std::string_view printed = cutAtLast(output, protocol::inputEnd);
    const std::string_view input = cutAtLast(output, protocol::input);
    return fmt::format("{}{}{}", input.empty() ? "" : fmt::format("Given {}\n", input),
                       verdict.empty() ? explainEnd(outcome, checks, folder_.root()) : verdict,
                       lastLinesOf(printed, outcome.errors));
}

}  // namespace learn
