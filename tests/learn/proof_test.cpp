// For every task: the blank fails, ours passes, and each entry of variants.txt is judged rightly.
#include <gmock/gmock.h>

#include <algorithm>

#include "tools/learn/judge.hpp"

#include "variants.hpp"
#include "workbench.hpp"

namespace learn {
namespace {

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
        chooseVariant(bench.root, variants, i);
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

INSTANTIATE_TEST_SUITE_P(Sample, Proof, testing::Values(3), testing::PrintToStringParamName());
INSTANTIATE_TEST_SUITE_P(Exhaustive, Proof, otherWeeksThan({3}), testing::PrintToStringParamName());

}  // namespace
}  // namespace learn
