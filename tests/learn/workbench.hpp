// A student's folder in a scratch folder, worked on as a student would.
#pragma once

#include <gtest/gtest.h>

#include <set>
#include <string>

#include "files/data_path.hpp"
#include "support/programs.hpp"
#include "tools/learn/definitions.hpp"
#include "tools/learn/exercise.hpp"
#include "tools/learn/folder.hpp"
#include "tools/learn/running.hpp"

namespace learn {

struct Workbench {
    irg::ScratchFolder scratch;
    std::filesystem::path root = scratch.path() / "my irg";

    Workbench() { (void)run({"init", root.string()}, "", scratch.path()); }

    [[nodiscard]] irg::test::Outcome run(irg::test::Command command, const std::string& input = "",
                                         const std::filesystem::path& place = {}) const {
        command.insert(command.begin(), "irg_learn");
        return irg::test::runProgram(command, input, place.empty() ? root : place);
    }

    /// Gives the task's first function this body, from its { to its }.
    void write(const std::string& name, const std::string& body) const {
        const Task& task = *choose(name).task;
        std::string text = textOf(root / task.file);
        const Definition at = findDefinition(text, task.functions.front()).value();
        update(root / task.file, text.replace(at.open, at.end - at.open, body));
    }

    /// Replaces the first place in a file that has this text.
    void edit(const std::string& file, const std::string& old, const std::string& changed) const {
        std::string text = textOf(root / file);
        update(root / file, text.replace(text.find(old), old.size(), changed));
    }

    /// Writes our code into the task's files. A file of the library keeps the shape of its blank.
    void solveFileOf(const std::string& name) const {
        const auto [week, task] = choose(name);
        const std::string lesson = lessonOf(*task);
        std::string text = task->source == task->file ? lesson : exerciseOf(*week, *task);
        for (const auto& [function, first] : week->functionsIn(task->file)) {
            const Definition at = findDefinition(text, *first, function).value();
            if (task->source != task->file) {
                text.replace(at.open, at.end - at.open,
                             findDefinition(lesson, *first, function).value().bodyIn(lesson));
                if (function == first->functions.front()) {
                    text.insert(at.comment, excerptOf(*first, first->helpers));
                }
            }
        }
        update(root / task->file, text);
        for (const std::string& file : task->moreFiles) {
            update(root / file, textOf(irg::dataPath("learn/source") / file));
        }
    }

    void solve(const Week& week) const {
        for (const Task* task : week.files()) {
            solveFileOf(task->name);
        }
    }
};

/// One for all the tests that compile, so that the headers are compiled once. Its files are blank.
inline const Workbench& freshWorkbench() {
    static const Workbench bench;
    for (const Week& week : course()) {
        std::filesystem::remove_all(bench.root / week.lab);
    }
    Folder::init(bench.root);
    return bench;
}

/// For the exhaustive tests: all that the sample leaves out.
inline auto otherWeeksThan(const std::set<int>& sample) {
    std::vector<int> weeks;
    for (int week = 1; week <= 12; ++week) {
        if (!sample.contains(week)) {
            weeks.push_back(week);
        }
    }
    return testing::ValuesIn(weeks);
}

}  // namespace learn
