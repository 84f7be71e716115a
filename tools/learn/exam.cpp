#include "exam.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <atomic>
#include <map>
#include <utility>

#include "../check/exam/recording.hpp"
#include "../check/input/check_reader.hpp"
#include "checks/protocol.hpp"
#include "events/script_writer.hpp"
#include "files/data_path.hpp"
#include "files/scratch_folder.hpp"
#include "image/image_file.hpp"
#include "system/all_cores.hpp"
#include "text/readable.hpp"
#include "text/words.hpp"

#include "folder.hpp"
#include "last_words.hpp"

namespace learn {
namespace {

namespace fs = std::filesystem;

/// The program did not get through a check.
struct Mishap {
    std::string report;
};

/// irg_check allows for all that the manual leaves open. A task's statement leaves nothing open.
check::Lab examOf(const Task& task) {
    const fs::path file = irg::dataPath(
        task.exam.ends_with(".check") ? "learn/" + task.exam : "checks/" + task.exam + ".check");
    check::Lab lab = check::readChecks(irg::TextFile::read(file), irg::dataPath("checks"));
    if (!task.preparation.empty()) {
        lab.command.insert(lab.command.end(), {"--do", task.preparation});
    }
    lab.allowances.resize(1);
    std::erase_if(lab.checks, [&](const check::Check& check) {
        return !task.only.empty() && std::ranges::count(task.only, check.name) == 0;
    });
    for (check::Check& check : lab.checks) {
        for (check::Step& step : check.steps) {
            if (auto* expectation = std::get_if<check::Expectation>(&step)) {
                expectation->isRequired = true;
            }
        }
    }
    return lab;
}

/// Our lab's pictures are drawn once, though a task is checked at every save.
struct Exam {
    check::Lab lab;
    check::Reference reference{lab};

    explicit Exam(const Task& task) : lab(examOf(task)) {}
};

Exam& latestExam(const Task& task) {
    static std::map<const Task*, Exam> latest;
    std::erase_if(latest, [&](const auto& exam) { return exam.first != &task; });
    return latest.try_emplace(&task, task).first->second;
}

std::string onOneLine(const std::string& script) {
    return fmt::format("{}", fmt::join(irg::splitAt(irg::trim(script), '\n'), "; "));
}

class Rehearsal {
public:
    Rehearsal(const check::Lab& lab, const check::Check& check, fs::path program, fs::path root)
        : lab_(lab), check_(check), program_(std::move(program)), root_(std::move(root)) {}

    /// What it shows at its start, and then at each expectation. Throws Mishap.
    [[nodiscard]] std::vector<check::Observation> observe() const {
        return lab_.hasWindow ? observeWindow() : observeConsole();
    }

private:
    [[nodiscard]] Outcome run(const std::string& input) const {
        Command command{program_.string()};
        if (!check_.input.empty()) {
            const auto file = irg::TextFile::read(check_.input);
            command.push_back(stage_.write(check_.input.filename().string(), file.text()));
        } else if (!lab_.hasWindow) {
            command.push_back(std::to_string(check_.task + 1));
        }
        return runGuarded({command, {{protocol::stageVariable, stage_.path().string()}}, root_},
                          static_cast<int>(lab_.timeLimit.count()) / 4, input);
    }

    [[noreturn]] void fail(const Outcome& outcome, const std::string& given) const {
        const std::string_view output = outcome.output;
        throw Mishap{fmt::format(
            "{}{}{}", given.empty() ? "" : "Given " + onOneLine(given) + "\n",
            explainEnd(outcome, program_, root_),
            lastLinesOf(output.substr(output.rfind(protocol::shot) + 1), outcome.errors))};
    }

    [[nodiscard]] std::vector<check::Observation> observeWindow() const {
        const irg::Script script = check::Recipe(check_, {}, check::nominalSize).script;
        std::vector<irg::Script> parts(2);  // the events before each shot; the first has none
        for (const irg::Event& event : script) {
            if (std::holds_alternative<irg::Shot>(event)) {
                parts.emplace_back();
            } else {
                parts.back().push_back(event);
            }
        }
        parts.pop_back();
        std::string events;
        for (std::size_t i = 0; i < parts.size(); ++i) {
            events += fmt::format("{}shot {}.ppm\n", irg::writeScript(parts[i]), i);
        }
        stage_.write("events", events);

        const Outcome outcome = run("");
        const auto output = irg::splitAt(outcome.output, protocol::shot[0]);
        const auto errors = irg::splitAt(outcome.errors, protocol::shot[0]);
        std::vector<check::Observation> seen;
        std::string given;
        for (std::size_t i = 0; i < parts.size(); ++i) {
            given += irg::writeScript(parts[i]);
            const fs::path picture = stage_ / fmt::format("{}.ppm", i);
            if (i + 1 >= std::min(output.size(), errors.size()) || !fs::exists(picture)) {
                fail(outcome, given);
            }
            seen.push_back(
                {irg::readPpm(picture), irg::readable(fmt::format("{}{}", output[i], errors[i]))});
        }
        return seen;
    }

    /// An answer is what a run prints beyond the run before it, which had less input.
    [[nodiscard]] std::vector<check::Observation> observeConsole() const {
        std::string printed = run("").output;
        std::vector<check::Observation> seen{{.output = irg::readable(printed)}};
        std::string input;
        bool isAnswered = false;
        for (const check::Step& step : check_.steps) {
            if (const auto line = check::lineOf(step)) {
                input += *line;
                isAnswered = false;
            } else if (std::exchange(isAnswered, true)) {
                seen.push_back(seen.back());
            } else {
                const Outcome outcome = run(input);
                if (hasLastWords(outcome)) {
                    fail(outcome, input.empty() ? "" : "the input " + input);
                }
                const std::string& now = outcome.output;
                const auto same = std::ranges::mismatch(now, printed).in1 - now.begin();
                const std::size_t start = input.empty() ? 0 : now.substr(0, same).rfind('\n') + 1;
                // One that read to the end of its input would have gone on waiting for more.
                const bool hasQuit = outcome.errors.find(protocol::shot) == std::string::npos;
                seen.push_back({.output = irg::readable(now.substr(start)),
                                .status = hasQuit ? std::optional(outcome.status) : std::nullopt});
                printed = now;
            }
        }
        return seen;
    }

    const check::Lab& lab_;
    const check::Check& check_;
    fs::path program_;
    fs::path root_;
    irg::ScratchFolder stage_;
};

std::string reportOn(check::Result result, const Task& task, const fs::path& root) {
    const check::Exhibit exhibit =
        result.verdict == check::Verdict::Pass ? result.deviation : result.exhibit;
    for (const check::Note& note : result.notes) {
        result.say(note.text);
    }
    std::string report = exhibit.steps.empty() ? "" : "Given " + onOneLine(exhibit.steps) + "\n";
    report += result.hint + "\n";
    for (const auto& [input, answer] : result.answers) {
        if (answer.verdict != check::Verdict::Pass) {
            report += fmt::format("For {}, expected: {}\n{}", input, irg::trim(answer.expected),
                                  lastLinesOf(answer.printed, ""));
            break;
        }
    }
    if (!exhibit.actual.empty() && !exhibit.expected.empty()) {
        const std::string stem = "pictures/" + task.name;
        update(root / (stem + "-yours.png"), exhibit.actual);
        update(root / (stem + "-expected.png"), exhibit.expected);
        report += fmt::format("Compare {0}-yours.png with {0}-expected.png", stem);
        if (!exhibit.difference.empty()) {
            update(root / (stem + "-difference.png"), exhibit.difference);
            report += fmt::format(". {}-difference.png marks what is wrong", stem);
        }
        report += ".\n" + lastLinesOf(result.transcript, "");
    }
    return report;
}

}  // namespace

std::string exampleArgumentOf(const Task& task) {
    const check::Lab& lab = latestExam(task).lab;
    const fs::path& input = lab.checks.front().input;
    return lab.hasWindow || !input.empty() ? input.filename().string() : "1";
}

std::string faultOfProgram(const Task& task, const fs::path& program, const fs::path& root) {
    const check::Lab& lab = latestExam(task).lab;
    check::Reference& reference = latestExam(task).reference;
    std::vector<check::Result> results(lab.checks.size());
    std::vector<std::string> mishaps(lab.checks.size());
    std::atomic<bool> hasFailed = false;
    const auto isClean = [&](std::size_t i) {
        return mishaps[i].empty() && results[i].verdict == check::Verdict::Pass &&
               results[i].notes.empty();
    };
    irg::onAllCores(static_cast<int>(lab.checks.size()), [&](int i) {
        if (hasFailed) {
            return;
        }
        try {
            const check::Check& check = lab.checks[i];
            auto seen = Rehearsal(lab, check, program, root).observe();
            std::string printed;
            for (const check::Observation& observation : seen) {
                printed += observation.output;
            }
            results[i] = check::judgeRecording(lab, check, reference, std::move(seen));
            results[i].transcript = printed;
        } catch (const Mishap& mishap) {
            mishaps[i] = mishap.report;
        }
        hasFailed = hasFailed || !isClean(i);
    });
    for (std::size_t i = 0; i < lab.checks.size(); ++i) {
        if (const check::Check& check = lab.checks[i]; !isClean(i)) {
            return fmt::format(
                "Wanted: {}{}\n{}", check.title,
                check.input.empty() ? "" : "\nThe file is " + check.input.generic_string(),
                mishaps[i].empty() ? reportOn(results[i], task, root) : mishaps[i]);
        }
    }
    return "";
}

}  // namespace learn
