#include "last_words.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "system/last_words.hpp"
#include "text/readable.hpp"
#include "text/words.hpp"

#include "compiler.hpp"
#include "complaints.hpp"
#include "definitions.hpp"
#include "exercise.hpp"

namespace learn {
namespace {

namespace fs = std::filesystem;

std::string_view explanationOf(std::string_view cause) {
    static const std::map<std::string_view, std::string_view> explanations{
        {"time", "It did not finish. Is there a loop that never ends?"},
        {"flood", "It printed more than a megabyte, and did not finish. Does a loop never end?"},
        {"abort", "It was stopped by a failed assertion, such as that of an index out of range."},
        {"glut", "GLUT stopped the program."},
        {"throw", "It threw an exception."},
        {"division", "It crashed by dividing a whole number by 0."},
        {"crash", "It crashed. Is there a null pointer, a bad index or endless recursion?"},
    };
    const auto found = explanations.find(cause);
    return found == explanations.end() ? "It ended the program before the check was over."
                                       : found->second;
}

/// The innermost calls that are in the student's files.
std::string placesOf(std::string_view addresses, const fs::path& program, const fs::path& root) {
    Command command{"addr2line", "-i", "-e", program.string()};
    for (const std::string_view address : irg::splitWords(addresses)) {
        command.emplace_back(address);
    }
    std::string places;
    try {
        places = runTool(command, root).output;
    } catch (const irg::CannotStart&) {
        return "With addr2line, of the package binutils, this would name the line.\n";
    }
    std::string calls;
    for (const std::string_view place : irg::splitAt(places, '\n')) {
        const std::string path(place.substr(0, place.rfind(':')));
        const std::string file = ownName(path, root);
        const std::string text = file.empty() ? "" : textOf(root / file);
        const auto lines = irg::splitAt(text, '\n');
        const std::size_t line = lineNamedIn(place, path);
        if (!file.empty() && line > 0 && line <= lines.size() &&
            std::ranges::count(calls, '\n') < 4) {
            calls += fmt::format("{} {}:{}: {}\n", calls.empty() ? "At" : "called at", file, line,
                                 irg::trim(lines[line - 1]));
        }
    }
    return calls;
}

std::string explain(std::string_view cause, std::string_view rest, const fs::path& program,
                    const fs::path& root) {
    const std::size_t end = std::min(rest.find('\n'), rest.size());
    const std::string_view detail = irg::trim(rest.substr(end));
    return fmt::format("{}{}{}\n{}", explanationOf(cause),
                       detail.empty() ? "" : " It says: ", detail,
                       placesOf(rest.substr(0, end), program, root));
}

}  // namespace

std::string explainLastWords(std::string_view words, const fs::path& program,
                             const fs::path& root) {
    const std::string_view cause = irg::takeWord(words);
    return explain(cause, words, program, root);
}

bool hasLastWords(const Outcome& outcome) {
    return outcome.isLate || outcome.errors.find(irg::lastWordsMark) != none;
}

std::string explainEnd(const Outcome& outcome, const fs::path& program, const fs::path& root) {
    const std::size_t at = outcome.errors.rfind(irg::lastWordsMark);
    std::string_view words = outcome.errors;
    words = at == none ? "" : words.substr(at + irg::lastWordsMark.size());
    std::string_view cause = irg::takeWord(words);
    if (outcome.isLate || cause == "time") {
        cause = outcome.isFlood ? "flood" : "time";
    } else if (cause.empty() && outcome.status > 128) {
        cause = "crash";
    }
    return explain(cause, words, program, root);
}

std::string lastLinesOf(std::string_view output, std::string_view errors) {
    errors = errors.substr(0, errors.rfind(irg::lastWordsMark));
    if (errors.find("include/c++") != none) {
        errors = "";  // the library's own words are about its insides
    }
    const std::string printed = irg::readable(std::string(output) + std::string(errors));
    const auto lines = irg::splitAt(irg::trim(printed), '\n');
    std::string shown = "Your code printed, at the last:\n";
    for (std::size_t i = lines.size() - std::min<std::size_t>(lines.size(), 12); i < lines.size();
         ++i) {
        shown += fmt::format("  {:.200}\n", lines[i]);
    }
    return irg::trim(printed).empty() ? "" : shown;
}

}  // namespace learn
