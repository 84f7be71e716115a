// The student's folder, and the commands that need no compiler.
#include <gmock/gmock.h>

#include <set>

#include "text/words.hpp"

#include "workbench.hpp"

namespace learn {
namespace {

namespace fs = std::filesystem;
using irg::test::contentOf;
using testing::HasSubstr;
using testing::Not;

/// Its first line or lines, with single spaces.
std::string signatureOf(const Task& task, const std::string& function) {
    const std::string lesson = lessonOf(task);
    const Definition at = findDefinition(lesson, function).value();
    std::string signature = task.file;
    for (const std::string_view word :
         irg::splitWords(std::string_view{lesson}.substr(at.signature, at.open - at.signature))) {
        signature += " " + std::string(word);
    }
    return signature;
}

TEST(Course, KeepsEveryFunctionThatAReleasedFolderDefines) {
    std::set<std::string> today;
    for (const Week& week : course()) {
        for (const Task& task : week.tasks) {
            for (const std::string& function : task.functions) {
                today.insert(signatureOf(task, function));
            }
        }
    }
    const std::string released =
        textOf(irg::test::sourcePath("tests/learn/released_functions.txt"));
    for (const std::string_view line : irg::splitAt(irg::trim(released), '\n')) {
        EXPECT_EQ(today.erase(std::string(line)), 1) << "changed or gone: " << line;
    }
    for (const std::string& line : today) {
        ADD_FAILURE() << "add to released_functions.txt: " << line;
    }
}

TEST(Course, GivesEachTaskAStatementAndHintsButNoSolution) {
    for (const Week& week : course()) {
        for (const Task& task : week.tasks) {
            SCOPED_TRACE(task.name);
            const std::string exercise = exerciseOf(week, task);
            EXPECT_EQ(choose(task.name).task, &task);
            EXPECT_THAT(task.statement, testing::EndsWith("."));
            EXPECT_THAT(task.hints, testing::SizeIs(testing::AnyOf(2, 3)));
            EXPECT_THAT(exercise, HasSubstr("// TASK " + task.name + " (section " + task.section));
            EXPECT_EQ(workOn(task, exercise), "");
        }
    }
    const auto [week, task] = choose("planes");
    EXPECT_THAT(exerciseOf(*week, *task), Not(HasSubstr("determineFaceVisibilities")));
}

TEST(Definitions, AreFoundInAnyLayoutAndNotInCallsCommentsOrStrings) {
    const std::string text =
        "namespace n {\n  int\n  f (int a = g(1)) const\n  {\n"
        "    if (f(1'000)) { return '}'; }  // f() {\n  }\n auto s = \"f() {\";\n}";
    EXPECT_EQ(findDefinition(text, "f").value().bodyIn(text),
              "{\n    if (f(1'000)) { return '}'; }  // f() {\n  }");
    EXPECT_FALSE(findDefinition(text, "g"));
    for (std::size_t length = 0; length < text.size(); ++length) {
        const auto found = findDefinition(text.substr(0, length), "f");
        EXPECT_TRUE(!found || (found->open < found->end && found->end <= length)) << length;
    }
}

TEST(Folder, NeverLosesTheStudentsWork) {
    const Workbench bench;
    const fs::path file = bench.root / "lab03_lines/cohen_sutherland.cpp";
    bench.write("outcode", "{ return 1; }");
    bench.write("clip", "{ return segment; }");
    const std::string mine = contentOf(file);
    fs::remove(bench.root / "lab03_lines/parallel.cpp");
    update(bench.root / "headers/lab03_lines/segment.hpp", "// my notes");

    EXPECT_THAT(bench.run({"init", "."}).output, HasSubstr("Added 1 file "));
    EXPECT_EQ(contentOf(file), mine);
    EXPECT_EQ(contentOf(bench.root / "kept/headers/lab03_lines/segment.hpp"), "// my notes");

    EXPECT_EQ(bench.run({"reset", "clip"}).status, 0);
    EXPECT_EQ(bench.run({"reset", "clip"}).status, 0);
    EXPECT_EQ(contentOf(bench.root / "kept/lab03_lines/cohen_sutherland.cpp"), mine);
    EXPECT_THAT(contentOf(file), HasSubstr("{ return 1; }"));
    EXPECT_THAT(contentOf(file), HasSubstr("unwritten(\"clip\")"));
    EXPECT_THAT(bench.run({}, "", file.parent_path()).output, HasSubstr("Next: bresenham"));
}

TEST(Commands, GiveHintsOneAtATimeAndAnswersAfterEnter) {
    const Workbench bench;
    EXPECT_THAT(bench.run({"hint", "bresenham"}).output, Not(HasSubstr("Hint 2")));
    EXPECT_THAT(bench.run({"hint", "bresenham"}).output, HasSubstr("Hint 2 of 3"));
    EXPECT_THAT(bench.run({"solution", "patch"}).output, HasSubstr("double determinant("));
}

TEST(Commands, TellFailureFromBadUsage) {
    const Workbench bench;
    EXPECT_EQ(bench.run({"check"}).status, 1);
    for (const irg::test::Command& command :
         std::vector<irg::test::Command>{{"check", "12"},
                                         {"hint", "3"},
                                         {"hint"},
                                         {"run"},
                                         {"init"},
                                         {"fly"},
                                         {"list", "--csv", "a"}}) {
        EXPECT_EQ(bench.run(command).status, 2) << command.front();
    }
    EXPECT_EQ(bench.run({"list"}, "", bench.scratch.path()).status, 2);
    update(bench.root / "irg-learn.txt", "format 2\n");
    EXPECT_THAT(bench.run({"init", "."}).errors, HasSubstr("irg-learn.txt:1: a later release"));
}

}  // namespace
}  // namespace learn
