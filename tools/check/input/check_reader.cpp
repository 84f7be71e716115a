#include "check_reader.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <iterator>

#include "events/script_reader.hpp"
#include "text/numbers.hpp"
#include "text/words.hpp"

#include "settings.hpp"

namespace check {
namespace {

using irg::inQuotes;
using irg::Line;
using Words = std::vector<std::string_view>;

constexpr std::size_t mostSteps = 10'000;

/// The lines before the first block are the head. What it says of checks holds for all of them.
enum Block { Head = 1, InAllowance = 2, InCheck = 4 };

struct Reading {
    std::filesystem::path folder;
    Lab lab;
    Block block = Head;
    Check defaults;
    std::vector<irg::Location> starts;  ///< of each check

    Check& check() { return block == Head ? defaults : lab.checks.back(); }
};

/// In these functions a line's text is what follows its first word.
Words wordsOf(const Line& line, std::size_t least, std::size_t most) {
    Words words = irg::splitWords(line.text);
    if (words.size() < least || words.size() > most) {
        throw std::invalid_argument("wrong count of words");
    }
    return words;
}

int integer(std::string_view word, const Line& line, std::string_view what, int least, int most) {
    return static_cast<int>(irg::readInteger(word, line.where, what, {least, most}));
}

void startCheck(Reading& reading, const Line& line) {
    const Words words = wordsOf(line, 3, SIZE_MAX);
    if (std::ranges::count(reading.lab.checks, words[0], &Check::name) > 0) {
        line.fail(fmt::format("there is already a check called {}", inQuotes(words[0])));
    }
    Check check = reading.defaults;
    check.name = words[0];
    check.section = words[1];
    check.title = line.text.substr(words[2].data() - line.text.data());
    reading.lab.checks.push_back(check);
    reading.starts.push_back(line.where);
    reading.block = InCheck;
}

void startAllowance(Reading& reading, const Line& line) {
    reading.lab.allowances.push_back({.description = std::string(line.text)});
    reading.block = InAllowance;
}

const Comparison& comparisonNamed(std::string_view name, const Line& line) {
    const auto found = std::ranges::find(comparisons(), irg::toLower(name), &Comparison::name);
    if (found == comparisons().end()) {
        std::string names;
        for (const Comparison& comparison : comparisons()) {
            names += fmt::format("{}{}", names.empty() ? "" : ", ", comparison.name);
        }
        line.fail(fmt::format("unknown comparison {}; expected one of {}", inQuotes(name), names));
    }
    return *found;
}

template <bool isRequired>
void readExpectation(Reading& reading, const Line& line) {
    const std::size_t colon = std::min(line.text.find(':'), line.text.size());
    Expectation expectation{.isRequired = isRequired};
    for (const std::string_view name : wordsOf({line.text.substr(0, colon)}, 1, SIZE_MAX)) {
        const Comparison& comparison = comparisonNamed(name, line);
        if (comparison.source == Comparison::Source::Picture && !reading.lab.hasWindow) {
            line.fail(fmt::format("{} needs a window, and this is a console lab", inQuotes(name)));
        }
        expectation.comparisons.push_back(&comparison);
    }
    if (colon < line.text.size()) {
        expectation.hints.push_back({std::string(irg::trim(line.text.substr(colon + 1)))});
    }
    reading.check().steps.emplace_back(expectation);
}

/// Its position among the names.
std::ptrdiff_t choice(std::string_view word, const Line& line, std::string_view what,
                      const Words& names) {
    const auto found = std::ranges::find(names, irg::toLower(word));
    if (found == names.end()) {
        line.fail(fmt::format("unknown {} {}; expected one of {}", what, inQuotes(word),
                              fmt::join(names, ", ")));
    }
    return found - names.begin();
}

Symptom symptomNamed(std::string_view name, const Line& line) {
    return static_cast<Symptom>(
        choice(name, line, "symptom",
               {"blank", "unchanged", "flipped", "missing", "extra", "misplaced", "colour",
                "background", "no-square", "speckled", "too-dark", "too-bright", "silent",
                "said-inside", "said-boundary", "said-outside"}));
}

template <bool isTyped>
void readHint(Reading& reading, const Line& line) {
    std::vector<Step>& steps = reading.check().steps;
    auto* const expectation = steps.empty() ? nullptr : std::get_if<Expectation>(&steps.back());
    if (expectation == nullptr) {
        line.fail(
            fmt::format("'{}' belongs right after 'expect' or 'prefer'", isTyped ? "when" : "if"));
    }
    const std::size_t colon = line.text.find(':');
    if (colon == std::string::npos) {
        throw std::invalid_argument("no colon");
    }
    const std::string_view condition = irg::trim(line.text.substr(0, colon));
    Hint hint{std::string(irg::trim(line.text.substr(colon + 1)))};
    if constexpr (isTyped) {
        hint.symptom = symptomNamed(condition, line);
    } else {
        hint.words = condition;
    }
    expectation->hints.push_back(hint);
}

void readIgnored(Reading& reading, const Line& line) {
    const Words words = irg::splitWords(line.text);
    wordsOf(line, 3, words.size() == 5 ? 5 : 3);
    const auto position = [&](std::size_t first) {
        return irg::Pixel{integer(words[first], line, "X", 0, nominalSize.width),
                          integer(words[first + 1], line, "Y", 0, nominalSize.height)};
    };
    reading.check().tolerance.ignored.push_back(
        {position(1), position(words.size() - 2), integer(words[0], line, "the radius", 1, 1000)});
}

void readInput(Reading& reading, const Line& line) {
    const std::filesystem::path file = reading.folder / line.text;
    if (std::error_code error; !std::filesystem::is_regular_file(file, error)) {
        line.fail(
            fmt::format("there is no file {} in the check file's folder", inQuotes(line.text)));
    }
    reading.check().input = file;
}

void addForConsole(Reading& reading, const Line& line, const Step& step) {
    if (reading.lab.hasWindow) {
        line.fail("only a console lab reads lines; expected events, such as key or click");
    }
    reading.check().steps.push_back(step);
}

std::vector<std::string> numbersOf(const Words& words, const Line& line) {
    std::vector<std::string> numbers;
    for (const std::string_view word : words) {
        numbers.push_back(fmt::format("{}", irg::readNumber(word, line.where, "a number")));
    }
    return numbers;
}

void readPrinted(Reading& reading, const Line& line) {
    const Words words = wordsOf(line, 2, SIZE_MAX);
    const std::vector<std::string> numbers = numbersOf({words.begin() + 1, words.end()}, line);
    addForConsole(reading, line,
                  Expectation{.comparisons = {&printedNumbers},
                              .name = std::string(words[0]),
                              .numbers = fmt::format("{}", fmt::join(numbers, " "))});
}

void readEarlierInput(Reading& reading, const Line& line) {
    const std::vector<Check>& checks = reading.lab.checks;
    const auto earlier =
        std::ranges::find(checks.begin(), checks.end() - 1, line.text, &Check::name);
    if (earlier == checks.end() - 1) {
        line.fail(fmt::format("there is no earlier check called {}", inQuotes(line.text)));
    }
    std::ranges::copy_if(
        earlier->steps, std::back_inserter(reading.check().earlierInput),
        [](const Step& step) { return !std::holds_alternative<Expectation>(step); });
}

void readLackedKeys(Reading& reading, const Line& line) {
    for (const std::string_view name : irg::splitWords(line.text)) {
        reading.lab.allowances.back().lackedKeys.push_back(keyNamed(name));
    }
}

void readSwappableKeys(Reading& reading, const Line& line) {
    const Words words = wordsOf(line, 2, 2);
    reading.lab.swappableKeys.emplace_back(keyNamed(words[0]), keyNamed(words[1]));
}

void readDeviation(Reading& reading, const Line& line) {
    const Words words = wordsOf(line, 1, 2);
    const auto kind =
        choice(words[0], line, "deviation",
               {"colours", "tint", "eye", "pointer", "upside-down", "limit", "zoom", "silence"});
    reading.lab.deviations.push_back(
        {static_cast<Deviation::Kind>(kind), std::string(words.size() == 2 ? words[1] : "")});
}

std::vector<std::string> stringsOf(const Line& line) {
    const Words words = irg::splitWords(line.text);
    return {words.begin(), words.end()};
}

struct Statement {
    std::string_view form;  ///< starts with the verb
    int blocks;             ///< where it may stand
    void (*read)(Reading&, const Line&);
};

constexpr int anywhere = Head | InAllowance | InCheck;

constexpr auto statements = std::to_array<Statement>({
    {"title TEXT", Head, [](Reading& in, const Line& line) { in.lab.title = line.text; }},
    {"program NAME [ARGS]", Head,
     [](Reading& in, const Line& line) { in.lab.command = stringsOf(line); }},
    {"known-as WORDS", Head | InCheck,
     [](Reading& in, const Line& line) {
         (in.block == Head ? in.lab.nicknames : in.check().nicknames) = stringsOf(line);
     }},
    {"console", Head, [](Reading& in, const Line&) { in.lab.hasWindow = false; }},
    {"either-button", Head, [](Reading& in, const Line&) { in.lab.allowsSwappedButtons = true; }},
    {"time-limit SECONDS", Head,
     [](Reading& in, const Line& line) {
         in.lab.timeLimit = std::chrono::seconds(integer(line.text, line, "the time", 1, 3600));
     }},
    {"deviation KIND [CHECK]", Head, readDeviation},
    {"swappable KEY KEY", Head, readSwappableKeys},
    {"allow TEXT", anywhere, startAllowance},
    {"options ARGS", InAllowance,
     [](Reading& in, const Line& line) { in.lab.allowances.back().options = stringsOf(line); }},
    {"replace LINE", InAllowance,
     [](Reading& in, const Line& line) {
         in.lab.allowances.back().inputLines.emplace_back(line.text);
     }},
    {"without KEYS", InAllowance, readLackedKeys},
    {"check NAME SECTION TITLE", anywhere, startCheck},
    {"file NAME", Head | InCheck, readInput},
    {"ignore RADIUS X Y [X Y]", Head | InCheck, readIgnored},
    {"markers RADIUS", Head | InCheck,
     [](Reading& in, const Line& line) {
         in.check().markerRadius = integer(line.text, line, "the radius", 0, 1000);
     }},
    {"wake EVENTS", Head | InCheck,
     [](Reading& in, const Line& line) { irg::readScriptLine(line, in.check().waking); }},
    {"stray PERMILLE", Head | InCheck,
     [](Reading& in, const Line& line) {
         in.check().tolerance.stray = integer(line.text, line, "the share", 0, 1000) / 1000.0;
     }},
    {"slack PIXELS", Head | InCheck,
     [](Reading& in, const Line& line) {
         in.check().tolerance.slack = integer(line.text, line, "the distance", 0, 20);
     }},
    {"task NUMBER", InCheck,
     [](Reading& in, const Line& line) {
         in.check().task = integer(line.text, line, "the task", 1, 99) - 1;
     }},
    {"after CHECK", InCheck, readEarlierInput},
    {"unless CHECK", InCheck, [](Reading& in, const Line& line) { in.check().excuse = line.text; }},
    {"type LINE", InCheck,
     [](Reading& in, const Line& line) { addForConsole(in, line, Typed{std::string(line.text)}); }},
    {"point X Y Z [MORE]", InCheck,
     [](Reading& in, const Line& line) {
         addForConsole(in, line, Point{numbersOf(wordsOf(line, 3, SIZE_MAX), line)});
     }},
    {"prints NAME NUMBERS", InCheck, readPrinted},
    {"when SYMPTOM: HINT", InCheck, readHint<true>},
    {"if WORDS: HINT", InCheck, readHint<false>},
    {"questions NUMBERS", InCheck,
     [](Reading& in, const Line& line) { in.check().questions = stringsOf(line); }},
    {"expect COMPARISONS[: HINT]", InCheck, readExpectation<true>},
    {"prefer COMPARISONS[: HINT]", InCheck, readExpectation<false>},
});

void readEvents(Reading& reading, const Line& line) {
    irg::Script events;
    irg::readScriptLine(line, events);
    if (reading.block == Head || !reading.lab.hasWindow) {
        line.fail("events belong after 'check' or 'allow', in a lab that has a window");
    }
    for (const irg::Event& event : events) {
        if (std::holds_alternative<irg::Shot>(event)) {
            line.fail("a check saves no picture; expected 'expect' in place of 'shot'");
        }
        if (reading.block == InCheck) {
            reading.check().steps.emplace_back(event);
        } else {
            reading.lab.allowances.back().events.push_back(event);
        }
    }
    if (std::max(reading.lab.allowances.back().events.size(),
                 reading.block == InCheck ? reading.check().steps.size() : 0) > mostSteps) {
        line.fail(fmt::format("there are more events than the limit of {}", mostSteps));
    }
}

void readLine(Reading& reading, const Line& line) {
    std::string_view rest = line.text;
    const std::string verb = irg::toLower(irg::takeWord(rest));
    const auto* const statement = std::ranges::find(statements, verb, [](const Statement& known) {
        return known.form.substr(0, known.form.find(' '));
    });
    if (statement == statements.end()) {
        readEvents(reading, line);
        return;
    }
    if ((statement->blocks & reading.block) == 0) {
        line.fail(fmt::format("'{}' belongs {}", verb,
                              statement->blocks == Head          ? "before the first check or allow"
                              : statement->blocks == InAllowance ? "after 'allow'"
                                                                 : "after 'check'"));
    }
    try {
        const bool takesWords = statement->form != verb;
        wordsOf({rest}, takesWords ? 1 : 0, takesWords ? SIZE_MAX : 0);
        statement->read(reading, {irg::trim(rest), line.where});
    } catch (const std::invalid_argument&) {
        line.fail(fmt::format("got {}; expected '{}'", inQuotes(line.text), statement->form));
    } catch (const irg::UsageError& error) {
        line.fail(error.what());
    }
}

void requireWhole(const Check& check, const Lab& lab, irg::Location where) {
    if (check.steps.empty() || !std::holds_alternative<Expectation>(check.steps.back())) {
        throw irg::InputError(where, "this check does not end with 'expect' or 'prefer'");
    }
    if (!check.excuse.empty() && std::ranges::count(lab.checks, check.excuse, &Check::name) == 0) {
        throw irg::InputError(
            where, fmt::format("its 'unless' names {}, which is no check", inQuotes(check.excuse)));
    }
}

}  // namespace

Lab readChecks(const irg::TextFile& file, const std::filesystem::path& folder) {
    Reading reading{.folder = folder};
    irg::Lines lines = file.lines("a check file");
    while (const auto line = lines.next()) {
        readLine(reading, *line);
    }
    const Lab& lab = reading.lab;
    if (lab.title.empty() || lab.command.empty() || lab.checks.empty()) {
        file.fail("expected a 'title', a 'program' and at least one 'check'");
    }
    for (std::size_t i = 0; i < lab.checks.size(); ++i) {
        requireWhole(lab.checks[i], lab, reading.starts[i]);
    }
    for (const Deviation& deviation : lab.deviations) {
        if (!deviation.charged.empty() &&
            std::ranges::count(lab.checks, deviation.charged, &Check::name) == 0) {
            file.fail(fmt::format("a 'deviation' names {}, which is no check",
                                  inQuotes(deviation.charged)));
        }
    }
    return lab;
}

}  // namespace check
