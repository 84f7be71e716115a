#include "course.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>

#include "cli/option.hpp"
#include "files/data_path.hpp"
#include "text/text_file.hpp"
#include "text/words.hpp"

namespace learn {
namespace {

std::vector<std::string> wordsOf(std::string_view text) {
    const std::vector<std::string_view> words = irg::splitWords(text);
    return {words.begin(), words.end()};
}

Task taskOf(std::string_view rest, const std::string& lab) {
    Task task;
    task.name = irg::takeWord(rest);
    task.section = irg::takeWord(rest);
    task.source = irg::takeWord(rest);
    for (const std::string& word : wordsOf(rest)) {
        if (word.ends_with(".cpp")) {
            task.moreFiles.push_back(lab + "/" + word);
        } else {
            task.functions.push_back(word);
        }
    }
    if (task.source.starts_with("common/")) {
        task.file = lab + "/" + std::filesystem::path(task.source).filename().string();
    } else {
        task.file = task.source = lab + "/" + task.source;
    }
    return task;
}

std::vector<Week> readCourse() {
    const irg::TextFile file = irg::TextFile::read(irg::dataPath("learn/course.txt"));
    std::vector<Week> weeks;
    irg::Lines lines = file.lines("a course");
    while (const auto line = lines.next()) {
        std::string_view rest = line->text;
        const std::string_view keyword = irg::takeWord(rest);
        if (keyword == "week") {
            weeks.push_back({std::string(irg::takeWord(rest)), std::string(irg::trim(rest))});
        } else if (keyword == "task" && !weeks.empty()) {
            weeks.back().tasks.push_back(taskOf(rest, weeks.back().lab));
        } else if (weeks.empty() || weeks.back().tasks.empty()) {
            line->fail("expected a week, and then a task");
        } else if (Task& task = weeks.back().tasks.back(); keyword == "helpers") {
            task.helpers = wordsOf(rest);
        } else if (keyword == "exam") {
            task.exam = irg::takeWord(rest);
            task.only = wordsOf(rest);
        } else if (keyword == "prepare") {
            task.preparation = irg::trim(rest);
        } else if (keyword == "argument") {
            task.argument = irg::trim(rest);
        } else if (keyword == "hint") {
            task.hints.emplace_back(irg::trim(rest));
        } else {
            std::string& text = task.hints.empty() ? task.statement : task.hints.back();
            text += (text.empty() ? "" : " ") + std::string(line->text);
        }
    }
    return weeks;
}

}  // namespace

std::string Task::cited() const {
    return fmt::format("section {} of the {}", section,
                       choose(name).week->isOnShaders() ? "guide" : "manual");
}

std::vector<std::string> Task::files() const {
    std::vector<std::string> all = moreFiles;
    all.insert(all.begin(), file);
    return all;
}

std::vector<const Task*> Week::files() const {
    std::vector<const Task*> firsts;
    for (const Task& task : tasks) {
        if (std::ranges::count(firsts, task.file, &Task::file) == 0) {
            firsts.push_back(&task);
        }
    }
    return firsts;
}

std::vector<std::pair<std::string, const Task*>> Week::functionsIn(const std::string& file) const {
    std::vector<std::pair<std::string, const Task*>> found;
    for (const Task& task : tasks) {
        for (const std::string& function : task.functions) {
            const auto isIt = [&](const auto& known) { return known.first == function; };
            if (task.file == file && std::ranges::none_of(found, isIt)) {
                found.emplace_back(function, &task);
            }
        }
    }
    return found;
}

const std::vector<Week>& course() {
    static const std::vector<Week> weeks = readCourse();
    return weeks;
}

Choice choose(const std::string& word) {
    std::string wanted = irg::toLower(word);
    if (wanted.ends_with('/')) {  // as a shell completes a folder's name
        wanted.pop_back();
    }
    int number = 0;
    std::string similar;
    for (const Week& week : course()) {
        ++number;
        for (const std::string& name : {fmt::format("{}", number), fmt::format("{:02}", number)}) {
            if (wanted == name || wanted == "lab" + name || wanted == week.lab) {
                return {&week};
            }
        }
        for (const Task& task : week.tasks) {
            if (task.name == wanted) {
                return {&week, &task};
            }
            const auto isIt = [&](const std::string& f) {
                return irg::toLower(f).ends_with(wanted);
            };
            if (wanted.size() > 2 && (task.name.find(wanted) != std::string::npos ||
                                      std::ranges::any_of(task.functions, isIt))) {
                similar += (similar.empty() ? ". Did you mean " : " or ") + task.name;
            }
        }
    }
    throw irg::UsageError(
        fmt::format("{} is no lab and no task{}", irg::inQuotes(word),
                    similar.empty() ? "; irg_learn list names them" : similar + "?"));
}

}  // namespace learn
