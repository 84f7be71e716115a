#include "choice.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>
#include <set>
#include <span>

#include "text/input_error.hpp"
#include "text/words.hpp"

#include "unpacking.hpp"

namespace check {
namespace {

using Words = std::vector<std::string>;

enum class Kind { Other, Digit, Capital, Small, Slash };

Kind kindOf(char sign) {
    if ((sign >= 'a' && sign <= 'z') || static_cast<unsigned char>(sign) > 127) {
        return Kind::Small;
    }
    if (sign >= 'A' && sign <= 'Z') {
        return Kind::Capital;
    }
    return sign >= '0' && sign <= '9' ? Kind::Digit : sign == '/' ? Kind::Slash : Kind::Other;
}

/// "Lab03/drawLines" has /, lab, 3, /, draw and lines.
Words wordsOf(const std::filesystem::path& path) {
    Words words;
    Kind before = Kind::Other;
    for (const char sign : "/" + (path.parent_path() / path.stem()).string()) {
        const Kind kind = kindOf(sign);
        if (kind != Kind::Other) {
            if (kind != before && !(before == Kind::Capital && kind == Kind::Small)) {
                words.emplace_back();
            }
            words.back() = (words.back() == "0" ? "" : words.back()) + irg::toLower({&sign, 1});
        }
        before = kind;
    }
    return words;
}

bool startsWithAny(const std::string& word, const Words& starts) {
    return std::ranges::any_of(starts,
                               [&](const std::string& start) { return word.starts_with(start); });
}

bool hasAny(const Words& words, const Words& starts) {
    return std::ranges::any_of(
        words, [&](const std::string& word) { return startsWithAny(word, starts); });
}

bool hasNumber(const Words& words, const Words& leads, const std::string& number) {
    return std::ranges::adjacent_find(words, [&](const std::string& lead, const std::string& word) {
               return word == number && startsWithAny(lead, leads);
           }) != words.end();
}

bool hasInName(const Source& program, const std::string& part) {
    return irg::toLower(program.path.string()).find(irg::toLower(part)) != std::string::npos;
}

/// A topic counts more than a number, since a course may number its labs unlike the manual.
int fitOf(const Source& program, const Lab& lab, std::size_t task, const Settings& settings) {
    const Words words = wordsOf(program.path);
    const Words ours = wordsOf(lab.command[0]);
    const Words taskLeads{"zad", "task", "primjer", "prog"};
    const std::string number = ours.size() > 2 ? ours[2] : "";
    int fit = (hasAny(words, lab.nicknames) ? 12 : 0) +
              (hasNumber(words, {"lab", "vj", "dz", "ex", "hw", "irg", "/"}, number) ? 8 : 0) -
              (std::ranges::count(words, "test") + std::ranges::count(words, "tests") > 0 ? 1 : 0);
    if (task < settings.tasks.size() && hasInName(program, settings.tasks[task])) {
        return 100 + fit;
    }
    std::map<std::size_t, bool> isFor;
    for (const Check& check : lab.checks) {
        isFor[check.task] |= hasAny(words, check.nicknames) ||
                             (!check.nicknames.empty() &&
                              hasNumber(words, taskLeads, std::to_string(check.task + 1)));
    }
    for (const auto& [other, isNamed] : isFor) {
        fit += !isNamed ? 0 : other == task ? 4 : -2;
    }
    const bool hasTasks =
        std::ranges::any_of(lab.checks, [](const Check& of) { return !of.nicknames.empty(); });
    return fit + (!hasTasks && hasNumber(words, taskLeads, number) ? 4 : 0);
}

/// The names in the lines of Python that import something.
std::set<std::string> importedIn(const Sources& sources) {
    std::set<std::string> names;
    for (const Source& source : sources) {
        if (source.language != Language::Python) {
            continue;
        }
        for (const std::string_view text : irg::splitAt(source.text, '\n')) {
            const Source line{.language = Language::Python, .text = std::string(text)};
            if (const auto tokens = line.tokens(); std::ranges::count(tokens, "import") > 0) {
                for (const std::string_view token : tokens) {
                    names.emplace(token);
                }
            }
        }
    }
    return names;
}

std::string listOf(const std::vector<const Source*>& programs) {
    constexpr std::size_t most = 30;
    Words names;
    for (const Source* program : std::span(programs).first(std::min(programs.size(), most))) {
        names.push_back(program->path);
    }
    return fmt::format("{}{}", fmt::join(names, ", "), programs.size() > most ? ", ..." : "");
}

}  // namespace

std::vector<const Source*> programsIn(const Sources& sources) {
    const std::set<std::string> imported = importedIn(sources);
    std::vector<const Source*> programs;
    for (const Source& source : sources) {
        const bool isScript = source.language == Language::Python && !source.tokens().empty() &&
                              source.path.stem() != "__init__" &&
                              !imported.contains(source.path.stem());
        if (isScript || source.hasMain()) {
            programs.push_back(&source);
        }
    }
    const auto isForeign = [](const Source* program) { return program->isForeign(); };
    if (!std::ranges::all_of(programs, isForeign)) {
        std::erase_if(programs, isForeign);
    }
    return programs;
}

const Source& choose(const Sources& sources, const Lab& lab, std::size_t task,
                     const Settings& settings) {
    const std::vector<const Source*> programs = programsIn(sources);
    if (programs.empty()) {
        throw Obstacle(sources.empty()
                           ? "The submission has no source file in C, C++, Java or Python."
                           : "No source file of the submission has a main function.");
    }
    std::map<int, std::vector<const Source*>> byFit;
    for (const Source* program : programs) {
        if (hasInName(*program, settings.program)) {
            const bool isExact =
                program->path == settings.program || program->path.stem() == settings.program;
            byFit[isExact ? 1000 : fitOf(*program, lab, task, settings)].push_back(program);
        }
    }
    if (byFit.empty()) {
        throw Obstacle(fmt::format("No program has {} in its name. There are: {}.",
                                   irg::inQuotes(settings.program), listOf(programs)));
    }
    const std::vector<const Source*>& best = byFit.rbegin()->second;
    if (best.size() > 1) {
        throw Obstacle(fmt::format("There are several programs, and --program can choose one: {}.",
                                   listOf(best)));
    }
    return *best[0];
}

}  // namespace check
