#include "commands.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <chrono>
#include <map>
#include <thread>
#include <utility>

#include "files/whole_file.hpp"
#include "system/program.hpp"
#include "text/input_error.hpp"
#include "text/readable.hpp"
#include "text/words.hpp"

#include "definitions.hpp"
#include "exercise.hpp"
#include "judge.hpp"

namespace learn {
namespace {

constexpr std::array resultNames{"passed", "FAILED", "not written"};

bool isChosen(Choice choice, const Week& week) {
    return choice.week == nullptr || choice.week == &week;
}

/// "lab03_lines/bresenham.cpp:12"
std::string placeOf(const Folder& folder, const Week& week, const Task& task) {
    const std::string text = folder.read(week, task);
    const auto at = findDefinition(text, task.functions.front());
    const auto before = std::string_view{text}.substr(0, at ? at->signature : 0);
    return fmt::format("{}:{}", task.file, 1 + std::ranges::count(before, '\n'));
}

void printStatement(const Folder& folder, const Week& week, const Task& task) {
    fmt::print("{} (section {} of the manual), in {}\n{}", task.name, task.section,
               placeOf(folder, week, task), wrapped(task.statement, "    "));
}

void printReport(const Verdict& verdict) {
    for (const std::string_view line : irg::splitAt(verdict.report, '\n')) {
        fmt::print("{}{}", line.empty() ? "" : "    ", line);
        fmt::print("{}", verdict.report.empty() ? "" : "\n");
    }
}

std::ptrdiff_t countDone(const Folder& folder, const Week& week) {
    return std::ranges::count_if(week.tasks, [&](const Task& task) {
        return folder.progressOf(week, task) == Progress::Done;
    });
}

/// The first task that is not done, in the latest week that is under way, or else after it.
Choice nextOf(const Folder& folder, Choice choice) {
    Choice next;
    for (const Week& week : course()) {
        const auto has = [&](Progress progress) {
            return [&, progress](const Task& task) {
                return folder.progressOf(week, task) == progress;
            };
        };
        if (isChosen(choice, week) &&
            (next.week == nullptr || !std::ranges::all_of(week.tasks, has(Progress::Unwritten)))) {
            const auto open = std::ranges::find_if_not(week.tasks, has(Progress::Done));
            next = open == week.tasks.end() ? Choice() : Choice{&week, &*open};
        }
    }
    for (const Week& week : course()) {  // the last week is done, and an earlier one may not be
        if (next.week == nullptr && choice.week == nullptr) {
            next = nextOf(folder, {&week});
        }
    }
    return next;
}

/// Checks until a task does not pass, and shows that one. What has been edited comes first.
void showFirstFailure(const Folder& folder, const Week& week) {
    std::vector<const Task*> order;
    for (const Progress progress : {Progress::Begun, Progress::Done, Progress::Unwritten}) {
        for (const Task& task : week.tasks) {
            const bool isSlow = week.isPlainGlut() && progress == Progress::Done;
            if (folder.progressOf(week, task) == progress && !isSlow) {
                order.push_back(&task);
            }
        }
    }
    Judge judge(folder, week);
    Verdict verdict;
    const auto failing = std::ranges::find_if(order, [&](const Task* task) {
        verdict = judge.judge(*task);
        return verdict.result != Result::Passed;
    });
    fmt::print("{}{}: {} of {} tasks are done.\n\n",
               irg::isTerminal(stdout) ? "\033[H\033[2J" : "\n", week.lab, countDone(folder, week),
               week.tasks.size());
    if (failing == order.end()) {
        fmt::print("See it with `irg_learn run {0}`, and prepare with `irg_learn quiz {0}`.\n",
                   week.lab);
        return;
    }
    fmt::print("{}", verdict.result == Result::Failed ? "FAILED: " : "Next: ");
    printStatement(folder, week, **failing);
    fmt::print("\n");
    printReport(verdict);
    fmt::print("Save to check again. For help: irg_learn hint {}. Ctrl+C stops.\n",
               (*failing)->name);
}

/// Differs after any file of the week has been saved.
std::string stateOf(const Folder& folder, const Week& week) {
    std::string state;
    std::error_code gone;
    for (std::filesystem::recursive_directory_iterator file(folder.root() / week.lab, gone), end;
         file != end; file.increment(gone)) {
        if (file->path().extension() == ".cpp" ||
            file->path().extension().string().starts_with(".h")) {
            state += fmt::format("{} {} ", file->last_write_time(gone).time_since_epoch().count(),
                                 file->file_size(gone));
        }
    }
    return state;
}

}  // namespace

void list(const Folder& folder, Choice choice) {
    constexpr std::array marks{"[ ]", "[~]", "[x]"};
    const Choice next = nextOf(folder, choice);
    for (const Week& week : course()) {
        if (!isChosen(choice, week)) {
            continue;
        }
        fmt::print("{}: {} ({} of {})\n", week.lab, week.title, countDone(folder, week),
                   week.tasks.size());
        for (const Task& task : week.tasks) {
            fmt::print("  {} {:<20}{:<8}{}\n",
                       marks.at(static_cast<std::size_t>(folder.progressOf(week, task))), task.name,
                       task.section, placeOf(folder, week, task));
        }
    }
    fmt::print("\n[x] passed its last check, [~] is begun, and [ ] is blank.\n\n");
    if (next.task == nullptr) {
        fmt::print("All are done.\n");
        return;
    }
    fmt::print("Next: ");
    printStatement(folder, *next.week, *next.task);
}

bool check(const Folder& folder, Choice choice, const std::filesystem::path& csv) {
    if (!csv.empty()) {
        irg::requireWritable(csv);
    }
    std::string table = "\uFEFFlab,task,section,result,report\r\n";
    std::array<int, 3> counts{};
    for (const Week& week : course()) {
        if (!isChosen(choice, week)) {
            continue;
        }
        Judge judge(folder, week);
        for (const Task& task : week.tasks) {
            if (choice.task != nullptr && choice.task != &task) {
                continue;
            }
            const Verdict verdict = judge.judge(task);
            const auto result = static_cast<std::size_t>(verdict.result);
            ++counts.at(result);
            fmt::print("{:<13}{:<20}{}\n", resultNames.at(result), task.name,
                       placeOf(folder, week, task));
            printReport(verdict);
            table +=
                fmt::format("{},{},{},{},{}\r\n", week.lab, task.name,
                            irg::csvCell("§" + task.section),  // or 3.2 would become a date
                            irg::toLower(resultNames.at(result)), irg::csvCell(verdict.report));
        }
    }
    fmt::print("{} passed, {} failed, {} not written\n", counts[0], counts[1], counts[2]);
    if (!csv.empty()) {
        irg::writeWholeFile(csv, {table});
    }
    return counts[1] + counts[2] == 0;
}

void watch(const Folder& folder, Choice choice) {
    const Week* due = choice.week != nullptr ? choice.week : nextOf(folder, {}).week;
    due = due != nullptr ? due : &course().back();
    std::map<const Week*, std::string> states;
    for (;; std::this_thread::sleep_for(std::chrono::milliseconds(100))) {
        for (const Week& week : course()) {
            const std::string state = isChosen(choice, week) ? stateOf(folder, week) : "";
            due = states.emplace(&week, state).first->second != state ? &week : due;
            states[&week] = state;
        }
        try {
            if (due != nullptr) {
                showFirstFailure(folder, *std::exchange(due, nullptr));
            }
        } catch (const std::runtime_error& error) {  // the next save may mend it
            fmt::print("{}\n", error.what());
        }
    }
}

void run(const Folder& folder, const Week& week, const irg::Arguments& arguments) {
    Builder builder(folder, week);
    Command command{builder.program().string()};
    for (const Task& task : week.tasks) {
        if (const std::string error = builder.errorOf(task); !error.empty()) {
            fmt::print(stderr, "{} does not compile, so it counts as not written.\n{}\n", task.name,
                       error);
        }
    }
    if (week.lab == "lab05_objtest") {
        command.insert(command.end(), {"--reader", "plain"});
    } else if (week.lab != "lab01_math" && !week.isPlainGlut()) {
        builder.buildOurs();
    }
    command.insert(command.end(), arguments.begin(), arguments.end());
    irg::handOverTo(command);
}

void hint(const Folder& folder, const Task& task) {
    const std::filesystem::path tally = folder.root() / ".irg/hints" / task.name;
    const std::size_t seen = std::filesystem::exists(tally) ? textOf(tally).size() : 0;
    const std::size_t count = std::min(seen + 1, task.hints.size());
    update(tally, std::string(count, '|'));
    for (std::size_t i = 0; i < count; ++i) {
        fmt::print("Hint {} of {}\n{}", i + 1, task.hints.size(), wrapped(task.hints[i], "    "));
    }
    if (count < task.hints.size()) {
        fmt::print("Ask again for the next hint.\n");
    } else {
        fmt::print("That is all. `irg_learn solution {}` prints our code.\n", task.name);
    }
}

}  // namespace learn
