// irg_learn as learn.html uses it: each request is a command, and its answer is JSON. What the
// command prints goes to the page too.

#include <emscripten.h>

#include <algorithm>
#include <array>
#include <map>

#include "../page.hpp"
#include "tools/learn/commands.hpp"
#include "tools/learn/complaints.hpp"
#include "tools/learn/exam.hpp"
#include "tools/learn/exercise.hpp"
#include "tools/learn/export.hpp"
#include "tools/learn/judge.hpp"
#include "tools/learn/last_words.hpp"

namespace learn {
namespace {

using nlohmann::json;

/// The worker's current folder is the student's.
const Folder& folder() {
    static const Folder made = (Folder::init("."), Folder::around("."));
    return made;
}

json describe(const Week& week) {
    constexpr std::array names{"blank", "begun", "done"};
    json tasks = json::array();
    for (const Task& task : week.tasks) {
        const auto progress = static_cast<std::size_t>(folder().progressOf(week, task));
        tasks.push_back({{"name", task.name}, {"progress", names.at(progress)}});
    }
    return {{"lab", week.lab},
            {"number", &week - course().data() + 1},
            {"title", week.title},
            {"tasks", tasks}};
}

json listWeeks() {
    json weeks = json::array();
    for (const Week& week : course()) {
        weeks.push_back(describe(week));
    }
    const Task* const next = nextOf(folder(), {}).task;
    return {{"weeks", weeks}, {"next", next != nullptr ? next->name : ""}};
}

/// What to start its program with. Each of lab 11's programs has a folder of its name.
std::string argumentFor(const Task& task) {
    const std::filesystem::path part = std::filesystem::path(task.file).parent_path();
    return task.isProgram()         ? exampleArgumentOf(task)
           : part.has_parent_path() ? part.filename().string()
                                    : task.argument;
}

json describe(const Week& week, const Task& task) {
    const std::size_t seen = std::min(hintsSeen(folder(), task), task.hints.size());
    return {{"name", task.name},
            {"week", describe(week)},
            {"cited", task.cited()},
            {"statement", task.statement},
            {"files", task.files()},
            {"line", lineOf(folder(), week, task)},
            {"hints", std::span(task.hints).first(seen)},
            {"hintCount", task.hints.size()},
            {"solution", solutionOf(task)},
            {"isProgram", task.isProgram()},
            {"argument", argumentFor(task)},
            {"questions", irg::web::questionsOf(week.lab)}};
}

/// The open task, unless this line of the file is in the functions of another one only.
const Task& taskAt(const Week& week, const Task& open, const std::string& file, std::size_t line) {
    const auto holds = [&](const Task& task) {
        if (task.file != file) {
            return false;
        }
        const std::string text = folder().read(week, file);
        return std::ranges::any_of(task.functions, [&](const std::string& function) {
            const auto at = findDefinition(text, task, function);
            return at && lineAt(text, at->signature) <= line && line <= lineAt(text, at->end);
        });
    };
    const auto other = std::ranges::find_if(week.tasks, holds);
    return holds(open) || other == week.tasks.end() ? open : *other;
}

json checkTask(const Week& week, const Task& task) {
    Judge judge(folder(), week);
    const Verdict verdict = judge.judge(task);
    for (const Task& other : week.tasks) {  // the task may have changed a function that they share
        if (verdict.result == Result::Passed && other.file == task.file &&
            folder().progressOf(week, other) == Progress::Begun &&
            std::ranges::find_first_of(other.functions, task.functions) != other.functions.end()) {
            judge.judge(other);
        }
    }
    std::map<std::string, std::string> severities;  // by the complaint
    for (const Task& each : week.tasks) {
        severities[judge.builder().errorOf(each)] = "error";
        for (const std::string& warning : warningsIn(judge.builder().warningsOf(each))) {
            severities[warning] = "warning";
        }
    }
    if (judge.builder().errorOf(task).empty()) {
        severities[verdict.report] = "error";  // it names the line of a crash
    }
    json marks = json::array();
    for (const std::string& file : folder().sourcesIn(week.lab)) {
        for (const auto& [message, severity] : severities) {
            if (const std::size_t line = lineNamedIn(message, file); line > 0) {
                marks.push_back(
                    {{"file", file}, {"line", line}, {"severity", severity}, {"message", message}});
            }
        }
    }
    constexpr std::array results{"passed", "failed", "unwritten"};
    return {{"task", describe(week, task)},
            {"result", results.at(static_cast<std::size_t>(verdict.result))},
            {"report", verdict.report},
            {"warnings", verdict.warnings},
            {"marks", marks}};
}

json obey(const json& request) {
    const std::string command = request.at("command");
    if (command == "list") {
        return listWeeks();
    }
    if (command == "admit") {
        Folder::requireKnownFormat(request.at("folder").get<std::string>());
        return json::object();
    }
    if (command == "explain") {
        return {{"message",
                 explainLastWords(request.at("words").get<std::string>(),
                                  request.at("program").get<std::string>(), folder().root())}};
    }
    const auto [week, chosen] = choose(request.at("task"));
    const Task& task = chosen != nullptr ? *chosen : week->tasks.front();
    if (command == "check") {
        return checkTask(*week,
                         taskAt(*week, task, request.value("file", ""), request.value("line", 0U)));
    }
    if (command == "build") {
        return {{"words", commandFor(folder(), {week, request.at("isOwn") ? &task : nullptr})}};
    }
    if (command == "export") {
        return {{"message", exportTo(request.at("folder").get<std::string>(), folder(), {week})}};
    }
    if (command == "hint") {
        hint(folder(), task);
    } else if (command == "reset") {
        reset(folder(), *week, task);
    }
    return {{"task", describe(*week, task)}};
}

}  // namespace

/// The answer lasts until the next request.
extern "C" EMSCRIPTEN_KEEPALIVE const char* answer(const char* request) {
    static std::string text;
    json result;
    try {
        (void)folder();
        result = obey(json::parse(request));
    } catch (const std::exception& error) {
        result = {{"error", error.what()}};
    }
    text = result.dump(-1, ' ', false, json::error_handler_t::replace);
    return text.c_str();
}

}  // namespace learn
