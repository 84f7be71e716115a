// learn_cases WEEK judges the week's blanks, our solutions and all their variants on this computer.
// It prints each as a line of JSON, and tests/web/test_learn_verdicts.py holds the page to them.
#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <array>

#include "cli/guarded_main.hpp"
#include "tools/learn/judge.hpp"

#include "variants.hpp"
#include "workbench.hpp"

namespace learn {
namespace {

void print(const Workbench& bench, Judge& judge, const Task& task, const std::string& name,
           const std::string& words) {
    constexpr std::array results{"passed", "failed", "unwritten"};
    std::set<std::string> names = Folder::around(bench.root).sourcesIn(choose(task.name).week->lab);
    names.insert(chosenVariant);
    nlohmann::json files;
    for (const std::string& file : names) {
        files[file] = textOf(bench.root / file);
    }
    const auto result = static_cast<std::size_t>(judge.judge(task).result);
    const nlohmann::json line{{"task", task.name},
                              {"name", name},
                              {"files", files},
                              {"result", results.at(result)},
                              {"words", words}};
    fmt::print("{}\n", line.dump());
}

void printCases(const Week& week) {
    const Workbench& bench = freshWorkbench();
    const Folder folder = Folder::around(bench.root);
    const auto printNow = [&](const Task& task, const std::string& name, const std::string& words) {
        Judge judge(folder, week);
        print(bench, judge, task, name, words);
    };
    update(bench.root / chosenVariant, "0");
    for (const Task& task : week.tasks) {
        printNow(task, "as it is given", "");
    }
    bench.solve(week);
    for (const Task& task : week.tasks) {
        printNow(task, "our files", "");
    }
    for (const Mistake& mistake : mistakesInPrograms()) {
        if (choose(mistake.task).week == &week) {
            bench.edit(week.lab + "/" + mistake.file, mistake.old, mistake.changed);
            printNow(*choose(mistake.task).task, mistake.old, mistake.words);
            bench.solve(week);
        }
    }

    const std::vector<Variant> variants = variantsOf(week);
    for (const Task* task : week.files()) {
        update(bench.root / task->file, withAllVariants(week, *task, variants));
    }
    Judge judge(folder, week);
    for (std::size_t i = 0; i < variants.size(); ++i) {
        chooseVariant(bench.root, variants, i);
        print(bench, judge, *variants[i].task, variants[i].line, variants[i].words);
    }
}

}  // namespace
}  // namespace learn

int main(int argc, char** argv) {
    return irg::guardedMain("learn_cases", [&] {
        learn::printCases(*learn::choose(argc == 2 ? argv[1] : "").week);
        return irg::exitDone;
    });
}
