// The student's folder, and the commands that need no compiler.
#include <gmock/gmock.h>

#include <set>

#include "system/process.hpp"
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
    const Definition at = findDefinition(lesson, task, function).value();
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
            EXPECT_EQ(workOn(task, [&](const std::string& f) { return exerciseOf(week, f); }), "");
        }
    }
    const auto [week, task] = choose("planes");
    EXPECT_THAT(exerciseOf(*week, *task), Not(HasSubstr("determineFaceVisibilities")));
}

/// Line by line, a blank is our lesson with something left out.
TEST(Course, HoldsEachBlankToItsLesson) {
    for (const Week& week : course()) {
        for (const Task* task : week.files()) {
            for (const std::string& file : task->files()) {
                const std::string source = file == task->file ? task->source : file;
                const std::string lesson =
                    essenceOf(textOf(irg::dataPath("learn/source") / source));
                const std::string blank = textOf(blankFileOf(file));
                std::size_t at = 0;
                for (const std::string_view line : irg::splitAt(blank, '\n')) {
                    const std::string code = essenceOf(line);
                    if (!code.starts_with("#include") &&
                        code.find("unwritten(") == std::string::npos) {
                        at = lesson.find(code, at);
                        ASSERT_NE(at, std::string::npos) << source << " lacks: " << line;
                    }
                }
            }
        }
    }
}

TEST(Course, LeavesTheStudentAllOfALabsTopButTwoFiles) {
    const Workbench bench;
    std::set<std::string> left;
    const fs::path source = irg::dataPath("learn/source");
    for (const Week& week : course()) {
        for (const fs::path& file : fs::recursive_directory_iterator(source / week.lab)) {
            if (file.extension() == ".cpp" &&
                !fs::exists(bench.root / file.lexically_relative(source))) {
                left.insert(file.lexically_relative(source).generic_string());
            }
        }
    }
    EXPECT_THAT(left, testing::ElementsAre("lab11_fractals/lsystem/plain_reader.cpp",
                                           "lab11_fractals/plane.cpp"));
    EXPECT_FALSE(fs::exists(bench.root / "headers/common/app"));
}

TEST(Reset, ChangesNothingButItsTask) {
    const Workbench bench;
    const std::string name = "lab03_lines/cohen_sutherland.cpp";
    const std::string blankBody =
        "{\n    irg::unwritten(\"outcode\");  // Replace this line with your code.\n}";
    bench.write("crossing", "{ return {1, 2}; }");
    bench.edit(name, "glm::dvec2 crossing(",
               "#if 0\nOutcode outcode(glm::dvec2 point, const Rectangle& area) { return 7; }\n"
               "#endif\nOutcode outcode(glm::dvec2 point) { return 8; }\nglm::dvec2 crossing(");
    const std::string wanted = contentOf(bench.root / name);
    for (const char* body : {"{\n    return 0;\n}", "{\n    return 0;", "{\n    if (1) {\n}",
                             "{\n    return 0; }\n}"}) {
        bench.edit(name, blankBody, body);
        ASSERT_EQ(bench.run({"reset", "outcode"}).status, 0);
        ASSERT_EQ(contentOf(bench.root / name), wanted) << body;
    }
    EXPECT_THAT(bench.run({"reset", "shadows"}).output, HasSubstr("a part of mask too"));
}

TEST(Reset, KeepsTheLineEndsAndTheEncoding) {
    const Workbench bench;
    const fs::path file = bench.root / "lab03_lines/cohen_sutherland.cpp";
    const auto saved = [&](const std::string& mark, const std::string& padding) {
        std::string bytes = mark;
        for (const char character : textOf(file)) {
            bytes += (character == '\n' ? "\r" + padding : "") + character + padding;
        }
        return bytes;
    };
    for (const auto& [mark, padding] :
         {std::pair<std::string, std::string>("\uFEFF", ""), {"\xFF\xFE", std::string(1, 0)}}) {
        update(file, "// x\n" + textOf(blankFileOf("lab03_lines/cohen_sutherland.cpp")));
        const std::string wanted = saved(mark, padding);
        bench.write("clip", "{ return segment; }");
        update(file, saved(mark, padding));
        ASSERT_EQ(bench.run({"reset", "clip"}).status, 0);
        EXPECT_EQ(contentOf(file), wanted);
    }
}

TEST(Reset, LosesNothingToAnotherAtTheSameTime) {
    const Workbench bench;
    for (int round = 0; round < 10; ++round) {
        bench.write("clip", "{ int mine; }");
        bench.write("outcode", "{ int mine; }");
        irg::Process other({irg::test::located({"irg_learn", "reset", "clip"}), {}, bench.root});
        EXPECT_EQ(bench.run({"reset", "outcode"}).status, 0);
        EXPECT_EQ(other.wait(std::chrono::minutes(1)), 0);
        ASSERT_THAT(textOf(bench.root / choose("clip").task->file), Not(HasSubstr("int mine")));
    }
}

TEST(Folder, MendsALauncherWithTheLineEndsOfWindows) {
    const Workbench bench;
    EXPECT_THAT(contentOf(bench.root / ".gitattributes"), HasSubstr("/irg_learn text eol=lf"));
    update(bench.root / "irg_learn", "#!/bin/sh\r\n");
    ASSERT_EQ(bench.run({"init", "."}).status, 0);
    EXPECT_EQ(contentOf(bench.root / "irg_learn"), "#!/bin/sh\n");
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
         std::vector<irg::test::Command>{{"check", "13"},
                                         {"hint", "3"},
                                         {"hint"},
                                         {"run"},
                                         {"init"},
                                         {"fly"},
                                         {"export", "4"},
                                         {"export", "4", "lab04_polygons/out"},
                                         {"list", "4", "more"},
                                         {"list", "--csv", "a"}}) {
        EXPECT_EQ(bench.run(command).status, 2) << command.front();
    }
    EXPECT_EQ(bench.run({"list"}, "", bench.scratch.path()).status, 2);
    update(bench.root / "irg-learn.txt", "format 2\n");
    EXPECT_THAT(bench.run({"init", "."}).errors, HasSubstr("irg-learn.txt:1: a later release"));
}

}  // namespace
}  // namespace learn
