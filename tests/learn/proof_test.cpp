// For every task: the blank fails, ours passes, and each entry of variants.txt is judged rightly.
// A week is compiled once. Each function of its blank files gets all its variants, and the
// environment chooses among them.
#include <fmt/format.h>
#include <gmock/gmock.h>

#include <algorithm>
#include <map>

#include "system/program.hpp"
#include "text/words.hpp"
#include "tools/learn/judge.hpp"

#include "workbench.hpp"

namespace learn {
namespace {

struct Variant {
    const Task* task = nullptr;
    std::string line;
    bool isRight = false;
    std::map<std::string, std::string> bodies;  ///< by function
    std::string words;
};

std::string ourBody(const Task& task, const std::string& function) {
    const std::string lesson = lessonOf(task);
    return findDefinition(lesson, task, function).value().bodyIn(lesson);
}

Variant variantOf(const Task& task, const std::string& line) {
    const std::size_t first = line.find(" => ");
    const std::size_t second = line.find(" => ", first + 1);
    const std::string old = line.substr(6, first - 6);
    const std::string changed = line.substr(first + 4, second - first - 4);
    Variant variant{&task,
                    line,
                    line.starts_with("right"),
                    {},
                    second == std::string::npos ? "" : line.substr(second + 4)};
    for (const std::string& function : task.functions) {
        std::string body = ourBody(task, function);
        if (const std::size_t at = body.find(old); function == old || at != std::string::npos) {
            variant.bodies[function] =
                function == old ? "{" + changed + "}" : body.replace(at, old.size(), changed);
            return variant;
        }
    }
    throw std::runtime_error("our " + task.name + " no longer has the text " + old);
}

std::vector<Variant> variantsOf(const Week& week) {
    std::vector<Variant> variants;
    const std::string text = textOf(irg::test::sourcePath("tests/learn/variants.txt"));
    Choice current;
    for (const std::string_view line : irg::splitAt(text, '\n')) {
        if (line.starts_with("task ")) {
            current = choose(std::string(line.substr(5)));
        } else if (current.week == &week && !line.empty()) {
            variants.push_back(variantOf(*current.task, std::string(line)));
        }
    }
    for (const Task& task : week.tasks) {
        if (task.functions.empty()) {
            continue;  // program_test.cpp has the whole programs
        }
        Variant blank{&task, "the blank", false, {}, week.isPlainGlut() ? "" : "not written"};
        for (const std::string& function : task.functions) {
            blank.bodies[function] = blankOf(week, task, function).body;
        }
        variants.push_back(blank);
        variants.push_back({&task, "ours", true});
    }
    return variants;
}

std::string withAllVariants(const Week& week, const Task& first,
                            const std::vector<Variant>& variants) {
    std::string text = exerciseOf(week, first);
    for (const auto& [function, task] : week.functionsIn(first.file)) {
        std::string body =
            "{ static const int variant = std::atoi(std::getenv(\"IRG_VARIANT\"));\n";
        for (std::size_t i = 0; i < variants.size(); ++i) {
            if (variants[i].task->file == first.file && variants[i].bodies.contains(function)) {
                body +=
                    fmt::format("if (variant == {}) {} else ", i, variants[i].bodies.at(function));
            }
        }
        const Definition at = findDefinition(text, function).value();
        text.replace(at.open, at.end - at.open, body + ourBody(*task, function) + "}");
        if (function == task->functions.front()) {
            text.insert(at.comment, excerptOf(*task, task->helpers));
        }
    }
    return text;
}

class Proof : public testing::TestWithParam<int> {};

TEST_P(Proof, TellsRightFromWrong) {
    const Week& week = course().at(GetParam() - 1);
    const Workbench& bench = freshWorkbench();
    const std::vector<Variant> variants = variantsOf(week);
    for (const Task* task : week.files()) {
        update(bench.root / task->file, withAllVariants(week, *task, variants));
    }
    const Folder folder = Folder::around(bench.root);
    Judge judge(folder, week);
    for (std::size_t i = 0; i < variants.size(); ++i) {
        const Variant& variant = variants[i];
        irg::setEnvironment("IRG_VARIANT", std::to_string(i).c_str());
        const Verdict verdict = judge.judge(*variant.task);
        SCOPED_TRACE(variant.task->name + ": " + variant.line);
        ASSERT_THAT(verdict.report, testing::Not(testing::StartsWith("It does not compile")));
        EXPECT_TRUE(verdict.result == (variant.isRight ? Result::Passed : Result::Failed))
            << verdict.report;
        EXPECT_THAT(verdict.report, testing::HasSubstr(variant.words));
    }
    for (const Task& task : week.tasks) {
        const auto isMistake = [&](const Variant& v) {
            return v.task == &task && v.line.starts_with("wrong");
        };
        EXPECT_GE(std::ranges::count_if(variants, isMistake), task.functions.empty() ? 0 : 2)
            << task.name;
    }
}

INSTANTIATE_TEST_SUITE_P(Weeks, Proof, testing::Range(1, 12), testing::PrintToStringParamName());

}  // namespace
}  // namespace learn
