#include "commands.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <chrono>
#include <map>
#include <thread>
#include <utility>

#include "checks/protocol.hpp"
#include "files/interruption.hpp"
#include "files/this_program.hpp"
#include "files/whole_file.hpp"
#include "system/program.hpp"
#include "text/input_error.hpp"
#include "text/readable.hpp"
#include "text/words.hpp"

#include "definitions.hpp"
#include "exercise.hpp"
#include "judge.hpp"
#include "prose.hpp"

namespace learn {
namespace {

constexpr std::array resultNames{"passed", "FAILED", "not written"};

bool isChosen(Choice choice, const Week& week) {
    return choice.week == nullptr || choice.week == &week;
}

/// "lab03_lines/bresenham.cpp:12"
std::string placeOf(const Folder& folder, const Week& week, const Task& task) {
    return fmt::format("{}:{}", task.file, lineOf(folder, week, task));
}

void printStatement(std::string_view lead, const Folder& folder, const Week& week,
                    const Task& task) {
    say(fmt::format("{}: {} ({}), in {}", lead, task.name, task.cited(),
                    placeOf(folder, week, task)));
    say(task.statement, "    ");
}

void printWarnings(const std::string& warnings) {
    say(warnings.empty() ? "" : "The compiler warns:\n" + warnings, "    ");
}

/// "3 of 6"
std::string tallyOf(const Folder& folder, const Week& week) {
    const std::vector<const Task*> tasks = folder.tasksOf(week);
    const auto done = std::ranges::count_if(
        tasks, [&](const Task* task) { return folder.progressOf(week, *task) == Progress::Done; });
    return fmt::format("{} of {}", done, tasks.size());
}

void mentionNewTasks(const Folder& folder, Choice choice) {
    if (std::ranges::any_of(course(), [&](const Week& week) {
            return isChosen(choice, week) && folder.tasksOf(week).size() < week.tasks.size();
        })) {
        say("There are new tasks. `irg_learn init .` in your folder adds their files.", "", stderr);
    }
}

/// Checks until a task does not pass, and shows that one. What has been edited comes first.
void showFirstFailure(const Folder& folder, const Week& week) {
    std::vector<const Task*> order;
    for (const Progress progress : {Progress::Begun, Progress::Done, Progress::Unwritten}) {
        for (const Task* task : folder.tasksOf(week)) {
            if (folder.progressOf(week, *task) == progress) {
                order.push_back(task);
            }
        }
    }
    Judge judge(folder, week);
    Verdict verdict;
    std::string warnings;
    const auto failing = std::ranges::find_if(order, [&](const Task* task) {
        verdict = judge.judge(*task);
        warnings += verdict.warnings;
        return verdict.result != Result::Passed;
    });
    clearScreen();
    fmt::print("{}: {} tasks are done.\n\n", week.lab, tallyOf(folder, week));
    mentionNewTasks(folder, {&week});
    printWarnings(warnings);
    if (failing == order.end()) {
        say(
            fmt::format("See it with `irg_learn run {0}`, hand it in with `irg_learn export {0} "
                        "DIR`, and prepare with `irg_learn quiz {0}`.",
                        week.lab));
        return;
    }
    printStatement(verdict.result == Result::Failed ? "FAILED" : "Next", folder, week, **failing);
    fmt::print("\n");
    say(verdict.report, "    ");
    say(fmt::format("Save to check again. For help: irg_learn hint {}. Ctrl+C stops.",
                    (*failing)->name));
}

/// For each week, text that differs after a file of it has been saved. Other files are under null.
std::map<const Week*, std::string> statesOf(const Folder& folder) {
    std::map<const Week*, std::string> states;
    std::error_code gone;
    for (const std::filesystem::path name : folder.sourcesIn()) {
        const auto week = std::ranges::find(course(), name.begin()->string(), &Week::lab);
        const std::filesystem::path file = folder.root() / name;
        states[week == course().end() ? nullptr : &*week] +=
            fmt::format("{} {} ", last_write_time(file, gone).time_since_epoch().count(),
                        file_size(file, gone));
    }
    return states;
}

/// One of the renderer's programs on the student's shaders. The first argument may choose it.
Command commandForShaders(const Folder& folder, Choice choice, irg::Arguments arguments) {
    std::string name = choice.task != nullptr && !choice.task->argument.empty()
                           ? choice.task->argument
                           : "effects";
    if (!arguments.empty() && !arguments.front().starts_with('-')) {
        name = arguments.front();
        arguments.erase(arguments.begin());
    }
    if (name != "effects" && name != "studio" && name != "outpost") {
        throw irg::UsageError(irg::inQuotes(name) + " is not effects, studio or outpost");
    }
    if (folder.tasksOf(*choice.week).empty()) {
        throw std::runtime_error(
            "this week is new. `irg_learn init .` in your folder adds its files");
    }
    std::filesystem::path program = irg::thisProgram();
    program.replace_filename("lab09_" + name + program.extension().string());
    if (!std::filesystem::exists(program)) {
        throw std::runtime_error("this copy of IRG Labs was built without lab09_" + name);
    }
    return Command{program.string(), "--shaders", (folder.root() / choice.week->lab).string()} +
           arguments;
}

}  // namespace

std::size_t lineOf(const Folder& folder, const Week& week, const Task& task) {
    const std::string text = folder.read(week, task.file);
    const auto at = task.functions.empty() ? findDefinition(text, "main")
                                           : findDefinition(text, task, task.functions.front());
    return lineAt(text, at ? at->signature : 0);
}

Choice nextOf(const Folder& folder, Choice choice) {
    Choice next;
    for (const Week& week : course()) {
        const std::vector<const Task*> tasks = folder.tasksOf(week);
        const auto has = [&](Progress progress) {
            return [&, progress](const Task* task) {
                return folder.progressOf(week, *task) == progress;
            };
        };
        if (isChosen(choice, week) &&
            (next.week == nullptr || !std::ranges::all_of(tasks, has(Progress::Unwritten)))) {
            const auto open = std::ranges::find_if_not(tasks, has(Progress::Done));
            next = open == tasks.end() ? Choice() : Choice{&week, *open};
        }
    }
    for (const Week& week : course()) {  // the last week is done, and an earlier one may not be
        if (next.week == nullptr && choice.week == nullptr) {
            next = nextOf(folder, {&week});
        }
    }
    return next;
}

Command commandFor(const Folder& folder, Choice choice) {
    const irg::DeferredInterruption untilAllIsTidy;
    const Week& week = *choice.week;
    const Task* main = week.isPlainGlut() ? &week.tasks.front() : choice.task;
    main = main != nullptr && main->isProgram() ? main : nullptr;
    Builder builder(folder, week);
    Command command{builder.build(main != nullptr ? Host::RealGlut : Host::Lab, main).string()};
    for (const Task& task : week.tasks) {
        if (const std::string error = builder.errorOf(task); !error.empty()) {
            say(fmt::format("{} does not compile, so it counts as not written.\n{}\n", task.name,
                            error),
                "", stderr);
        }
        say(builder.warningsOf(task), "", stderr);
    }
    if (command[0].empty()) {
        throw std::runtime_error("there is no program to run until it compiles");
    }
    if (main == nullptr && week.lab == "lab05_objtest") {
        command.insert(command.end(), {"--reader", "plain"});
    } else if (main == nullptr && week.lab != "lab01_math") {
        builder.buildOurs();
    }
    return command;
}

void list(const Folder& folder, Choice choice) {
    constexpr std::array marks{"[ ]", "[~]", "[x]"};
    const Choice next = nextOf(folder, choice);
    for (const Week& week : course()) {
        if (!isChosen(choice, week)) {
            continue;
        }
        fmt::print("{}: {} ({})\n", week.lab, week.title, tallyOf(folder, week));
        for (const Task* task : folder.tasksOf(week)) {
            fmt::print("  {} {:<19} {:<8}{}\n",
                       marks.at(static_cast<std::size_t>(folder.progressOf(week, *task))),
                       task->name, task->section, placeOf(folder, week, *task));
        }
    }
    fmt::print("\n[x] passed its last check, [~] is begun, and [ ] is blank.\n\n");
    mentionNewTasks(folder, choice);
    if (next.task == nullptr) {
        fmt::print("All are done.\n");
        return;
    }
    printStatement("Next", folder, *next.week, *next.task);
}

bool check(const Folder& folder, Choice choice, const std::filesystem::path& csv) {
    if (!csv.empty()) {
        irg::requireWritable(csv);
    }
    const irg::DeferredInterruption untilAllIsTidy;
    std::string table = "\uFEFFlab,task,section,result,report\r\n";
    std::array<int, 3> counts{};
    for (const Week& week : course()) {
        if (!isChosen(choice, week)) {
            continue;
        }
        Judge judge(folder, week);
        for (const Task* chosen :
             choice.task != nullptr ? std::vector{choice.task} : folder.tasksOf(week)) {
            const Task& task = *chosen;
            const Verdict verdict = judge.judge(task);
            const auto result = static_cast<std::size_t>(verdict.result);
            ++counts.at(result);
            fmt::print("{:<13}{:<19} {}\n", resultNames.at(result), task.name,
                       placeOf(folder, week, task));
            say(verdict.report, "    ");
            printWarnings(verdict.warnings);
            table +=
                fmt::format("{},{},{},{},{}\r\n", week.lab, task.name,
                            irg::csvCell("§" + task.section),  // or 3.2 would become a date
                            irg::toLower(resultNames.at(result)), irg::csvCell(verdict.report));
        }
    }
    fmt::print("{} passed, {} failed, {} not written\n", counts[0], counts[1], counts[2]);
    mentionNewTasks(folder, choice);
    if (!csv.empty()) {
        irg::writeWholeFile(csv, {table});
    }
    return counts[1] + counts[2] == 0;
}

void watch(const Folder& folder, Choice choice) {
    const Week* shown = choice.week != nullptr ? choice.week : nextOf(folder, {}).week;
    shown = shown != nullptr ? shown : &course().back();
    auto states = statesOf(folder);
    for (bool isDue = true;; std::this_thread::sleep_for(std::chrono::milliseconds(100))) {
        for (const auto& [week, state] : statesOf(folder)) {
            if (std::exchange(states[week], state) != state &&
                (week == nullptr || isChosen(choice, *week))) {
                shown = week != nullptr ? week : shown;
                isDue = true;
            }
        }
        try {
            if (std::exchange(isDue, false)) {
                const irg::DeferredInterruption untilAllIsTidy;
                showFirstFailure(folder, *shown);
            }
        } catch (const std::runtime_error& error) {  // the next save may mend it
            say(error.what());
        }
    }
}

void run(const Folder& folder, Choice choice, const irg::Arguments& arguments) {
    if (choice.week->isOnShaders() && (choice.task == nullptr || choice.task->isShader())) {
        irg::handOverTo(commandForShaders(folder, choice, arguments));
    }
    const Command command = commandFor(folder, choice);
    irg::setEnvironment(protocol::heirVariable, irg::thisProgram().string().c_str());
    irg::handOverTo(command + arguments);
}

void reset(const Folder& folder, const Week& week, const Task& task) {
    const std::vector<std::string> copies = folder.reset(week, task);
    std::string sharers;
    for (const Task& other : week.tasks) {
        const auto shared = std::ranges::find_first_of(other.functions, task.functions);
        if (&other != &task && other.file == task.file && shared != other.functions.end()) {
            sharers +=
                fmt::format(" That blanks a part of {} too, which shares {}.", other.name, *shared);
        }
    }
    say(fmt::format(
        "{} is blank again.{}{}", task.name, sharers,
        copies.empty() ? "" : fmt::format(" Your text is in {}.", fmt::join(copies, ", "))));
}

std::size_t hintsSeen(const Folder& folder, const Task& task) {
    const std::filesystem::path tally = folder.root() / ".irg/hints" / task.name;
    return std::filesystem::exists(tally) ? textOf(tally).size() : 0;
}

void hint(const Folder& folder, const Task& task) {
    const std::size_t count = std::min(hintsSeen(folder, task) + 1, task.hints.size());
    update(folder.root() / ".irg/hints" / task.name, std::string(count, '|'));
    for (std::size_t i = 0; i < count; ++i) {
        fmt::print("Hint {} of {}\n", i + 1, task.hints.size());
        say(task.hints[i], "    ");
    }
    if (count < task.hints.size()) {
        fmt::print("Ask again for the next hint.\n");
    } else {
        say(fmt::format("That is all. `irg_learn solution {}` prints our code.", task.name));
    }
}

}  // namespace learn
