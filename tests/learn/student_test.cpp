// irg_learn from the outside, on code that goes wrong in each way, and in the window.
#include <gmock/gmock.h>

#include <algorithm>
#include <chrono>
#include <csignal>

#include "image/image_file.hpp"
#include "support/pseudo_terminal.hpp"
#include "system/process.hpp"
#include "text/words.hpp"

#include "workbench.hpp"

namespace learn {
namespace {

using namespace std::chrono_literals;
using irg::test::contentOf;
using irg::test::pictureOf;
using testing::HasSubstr;
using testing::Not;

/// "lab03_lines/cohen_sutherland.cpp:21", for the line that holds the text.
std::string placeOf(const Workbench& bench, const std::string& task, const std::string& text) {
    const std::string& file = choose(task).task->file;
    const std::string all = textOf(bench.root / file);
    return file + ":" +
           std::to_string(1 + std::ranges::count(all.substr(0, all.find(text)), '\n')) + ":";
}

TEST(Student, LearnsTheLineOfEachKindOfFailureWhileTheOtherTasksRun) {
    const Workbench& bench = freshWorkbench();
    for (const auto& [statement, words] : std::vector<std::pair<std::string, std::string>>{
             {"return nothing;", "does not compile"},
             {"Outcode missing(); return missing();", "undefined"},
             {"volatile int* volatile p = nullptr; return *p;", "crashed"},
             {"return std::vector<int>(1)[5];", "out of range"},
             {"return std::vector<int>(1).at(5);", "exception"},
             {"for (volatile bool goesOn = true; goesOn;) {} return 0;", "did not finish"},
             {R"(for (;;) { std::cout << "=more\x1b[2J\n"; })", "megabyte"}}) {
        bench.solveFileOf("outcode");
        bench.write("outcode", "{\n    " + statement + "\n}");
        const auto outcome = bench.run({"check", words == "did not finish" ? "outcode" : "3"});
        SCOPED_TRACE(outcome.output + outcome.errors);
        EXPECT_EQ(outcome.status, 1);
        EXPECT_THAT(outcome.output, HasSubstr(words));
        EXPECT_THAT(outcome.output, HasSubstr(placeOf(bench, "outcode", statement)));
        EXPECT_THAT(outcome.output, Not(HasSubstr("\x1b")));
        EXPECT_EQ(outcome.output.find("passed       crossing") == std::string::npos,
                  words == "did not finish");
    }
}

TEST(Student, IsToldOfAMissingBrace) {
    const Workbench& bench = freshWorkbench();
    bench.solveFileOf("outcode");
    bench.write("outcode", "{\n    if (point.x > 0) {\n    return 0;\n}");
    const std::string output = bench.run({"check", "3"}).output;
    EXPECT_THAT(output, HasSubstr("braces of outcode"));
    EXPECT_THAT(output, HasSubstr("passed       crossing"));
}

TEST(Student, CannotPassOnOurFunctionOrByLeaving) {
    const Workbench& bench = freshWorkbench();
    const std::filesystem::path file = bench.root / "lab03_lines/bresenham.cpp";
    update(file, "namespace irg { int bresenham(int a) { return a; } }\n");
    EXPECT_THAT(bench.run({"check", "bresenham"}).output, HasSubstr("has no function bresenham"));
    update(file, "#include \"bresenham.hpp\"\nnamespace irg {\n}\n");
    EXPECT_THAT(bench.run({"check", "bresenham"}).output, HasSubstr("has no function bresenham"));
    ASSERT_EQ(bench.run({"reset", "bresenham"}).status, 0);
    bench.write("bresenham", "{ std::exit(0); }");
    EXPECT_THAT(bench.run({"check", "bresenham"}).output, HasSubstr("ended the program"));
}

/// The week's two files, each with this text in its namespace, and with a right outcode.
std::string outcodeWith(const Workbench& bench, const std::string& here, const std::string& there) {
    for (const auto& [task, text] : {std::pair("outcode", here), {"control-line", there}}) {
        bench.solveFileOf(task);
        bench.edit(choose(task).task->file, "}  // namespace lab03", text + "\n}");
    }
    return bench.run({"check", "outcode"}).output;
}

TEST(Student, MayKeepOldAttemptsAndOverloads) {
    EXPECT_THAT(outcodeWith(freshWorkbench(),
                            "#if 0\nOutcode outcode(glm::dvec2, const Rectangle&) {}\n#endif\n"
                            "Outcode outcode(glm::dvec2 p) { return outcode(p, {}); }",
                            ""),
                HasSubstr("1 passed"));
}

TEST(Student, IsToldOfANameThatTwoFilesDefine) {
    const Workbench& bench = freshWorkbench();
    EXPECT_THAT(outcodeWith(bench, "int twin = 1;", "int twin = 2;"), HasSubstr("twin is defined"));
    EXPECT_THAT(outcodeWith(bench, "inline int twin() { return 1; }\nauto* one = twin;",
                            "inline int twin() { return 2; }\nauto* two = twin;"),
                HasSubstr("twin() is defined"));
    EXPECT_THAT(outcodeWith(bench, "}\nint main() {}\nnamespace {", ""), HasSubstr("no main()"));
}

TEST(Student, IsJudgedOnHeadersAndFilesOfTheirOwnAsTheyAreNow) {
    const Workbench& bench = freshWorkbench();
    const auto report = [&] { return bench.run({"check", "control-line"}).output; };
    bench.solveFileOf("control-line");
    update(bench.root / "lab03_lines/old copy.cpp",
           textOf(bench.root / "lab03_lines/parallel.cpp"));
    update(bench.root / "my #1/tools.hpp", "const int sign = 1;\nint one();\n");
    update(bench.root / "my #1/tools.cpp", "int one() { return 1; }\n");
    update(bench.root / "lab03_lines/mine.cpp", "int two() { return 2; }\n");
    bench.edit("lab03_lines/parallel.cpp", "namespace",
               "#include \"../my #1/tools.hpp\"\nint two();\nnamespace");
    bench.edit("lab03_lines/parallel.cpp", "distance) {",
               "distance) { distance *= sign * (two() - one());");
    EXPECT_THAT(report(), HasSubstr("1 passed"));
    bench.edit("my #1/tools.hpp", "= 1", "= -1");
    EXPECT_THAT(report(), HasSubstr("1 failed"));
    bench.edit("lab03_lines/mine.cpp", "2", "0");
    EXPECT_THAT(report(), HasSubstr("1 passed"));
    bench.edit("lab03_lines/mine.cpp", "0", "zero");
    EXPECT_THAT(report(), HasSubstr("lab03_lines/mine.cpp:1:"));
}

TEST(Student, SeesWarningsAndNoEscapeCodes) {
    const Workbench& bench = freshWorkbench();
    bench.write("outcode", "{\n    Outcode sum;\n    sum += 1;\n    return sum;\n}");
    for (int time = 0; time < 2; ++time) {  // the second time, nothing is compiled
        EXPECT_THAT(bench.run({"check", "outcode"}).output, HasSubstr("uninitialized"));
    }
    bench.write("outcode", "{ return \"\x1b]0;title\x07\" +; }");
    const std::string errors = bench.run({"run", "3", "--out", "seen.ppm"}).errors;
    EXPECT_THAT(errors, HasSubstr("does not compile"));
    EXPECT_THAT(errors, Not(HasSubstr("\x1b")));
}

TEST(Student, MayPrintInAnInnerLoop) {
    const Workbench& bench = freshWorkbench();
    bench.solveFileOf("divergence");
    bench.solveFileOf("complex-plane");
    bench.solveFileOf("colour-schemes");
    bench.solveFileOf("mandelbrot");
    bench.edit(choose("divergence").task->file, "maxLimit) {",
               "maxLimit) { for (int i = 0; i < 50; ++i) { std::cout << c.re << std::endl; }"
               "std::printf(\"%300d\\n\", maxLimit);");
    EXPECT_THAT(bench.run({"check", "11"}).output, HasSubstr("4 passed, 0 failed"));
}

TEST(Student, LeavesNothingRunningAfterCtrlC) {
    const Workbench& bench = freshWorkbench();
    const std::filesystem::path held = bench.root / "held";
    bench.edit("lab03_lines/bresenham.cpp", "namespace",
               "#include <sys/file.h>\n#include <unistd.h>\nnamespace");
    bench.write(
        "bresenham",
        R"({ flock(creat("part", 0600), LOCK_EX); rename("part", "held"); for (;;) { sleep(1); } })");
    irg::Process check({irg::test::located({"irg_learn", "check", "bresenham"}), {}, bench.root});
    while (!std::filesystem::exists(held)) {
        ASSERT_FALSE(check.wait(20ms)) << check.output();
    }
    check.signal(SIGINT);
    EXPECT_EQ(check.wait(1min), 128 + SIGINT);
    EXPECT_EQ(irg::test::runProgram({"/usr/bin/flock", "-n", held.string(), "true"}).status, 0);
}

TEST(Student, LearnsTheLineOfACrashUnderRun) {
    const Workbench& bench = freshWorkbench();
    bench.write("bresenham",
                "{\n    std::vector<Pixel>* volatile none = nullptr;\n    return *none;\n}");
    const auto outcome = bench.run({"run", "3", "--do", "click 1 1", "--out", "seen.ppm"});
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(outcome.errors, HasSubstr(placeOf(bench, "bresenham", "return *none")));

    bench.solve(*choose("10").week);  // lab 10 paints on other threads
    bench.write("pixel-loop", "{\n    display(model, from, to, putPixel); putPixel({}, {});\n}");
    EXPECT_THAT(bench.run({"run", "10", "--out", "seen.ppm"}).errors,
                HasSubstr("At lab10_raytrace/display.cpp:"));
}

TEST(Student, ReadsProseThatFitsANarrowTerminal) {
    const std::filesystem::path before = std::filesystem::current_path();
    std::filesystem::current_path(freshWorkbench().root);
    irg::test::PseudoTerminal terminal({"irg_learn", "hint", "bresenham"}, {24, 50});
    std::filesystem::current_path(before);
    ASSERT_TRUE(terminal.eventually([&] { return terminal.output().ends_with("hint.\r\n"); }));
    EXPECT_THAT(irg::splitAt(terminal.output(), '\n'),
                testing::Each(testing::SizeIs(testing::Le(50 + 1))));  // with a carriage return
}

TEST(Student, GetsAVerdictAtEachSave) {
    const Workbench& bench = freshWorkbench();
    irg::Process watch(
        {irg::test::located({"irg_learn", "watch", "3"}), {{"TERM", "dumb"}}, bench.root, true});
    const auto await = [&](const char* words) {
        for (int i = 0; i < 2000 && watch.output().find(words) == std::string::npos; ++i) {
            watch.wait(50ms);
        }
        EXPECT_THAT(watch.output(), HasSubstr(words));
    };
    await("Next: bresenham");
    bench.write("bresenham", "{ return {start}; }");
    await("FAILED: bresenham");
    bench.solveFileOf("bresenham");
    await("Next: control-line");
    EXPECT_THAT(watch.output(), Not(HasSubstr("\x1b")));
    EXPECT_THAT(bench.run({"list", "3"}).output, HasSubstr("[x] bresenham"));
}

irg::Image studentsPicture(const Workbench& bench, irg::test::Command command,
                           const std::string& events, const std::string& errors = "") {
    command.insert(command.begin(), "run");
    command.insert(command.end(), {"--size", "320x240", "--do", events, "--out", "seen.ppm"});
    const auto outcome = bench.run(command);
    EXPECT_EQ(outcome.status, 0) << outcome.errors;
    EXPECT_EQ(outcome.errors.find("Stopped") == std::string::npos, errors.empty())
        << outcome.errors;
    EXPECT_THAT(outcome.errors, HasSubstr(errors));
    return irg::readPpm(bench.root / "seen.ppm");
}

TEST(Window, DrawsWithTheStudentsCodeAndComparesItWithOurs) {
    const Workbench& bench = freshWorkbench();
    const std::string line = "click 20 30; click 300 100";
    const auto count = [](const irg::Image& image, irg::Color color) {
        return std::ranges::count(image.pixels(), color);
    };
    constexpr irg::Color lacking{0, 102, 221};
    studentsPicture(bench, {"3"}, line, "the task bresenham");
    bench.write("bresenham", "{ return {start}; }");
    EXPECT_EQ(count(studentsPicture(bench, {"3"}, line), irg::colors::black), 1);
    EXPECT_GT(count(studentsPicture(bench, {"3"}, line + "; key f3"), lacking), 100);
    bench.solveFileOf("bresenham");
    bench.edit("lab03_lines/bresenham.cpp", "end) {", "end) { std::swap(start, end);");
    EXPECT_EQ(count(studentsPicture(bench, {"3"}, line + "; key f3"), lacking), 0);
    bench.solveFileOf("bresenham");
    EXPECT_EQ(studentsPicture(bench, {"3"}, line),
              pictureOf({"lab03_lines", "--size", "320x240"}, line));
    EXPECT_EQ(count(studentsPicture(bench, {"3"}, line + "; key f3"), lacking), 0);
    studentsPicture(bench, {"3"}, line + "; key k", "the task control-line");
}

TEST(Window, NeverDrawsWithAFastEngine) {
    const Workbench& bench = freshWorkbench();
    studentsPicture(bench, {"10"}, "key e", "the task view-plane");
    for (const char* task : {"view-plane", "sphere", "patch", "nearest-hit", "mask", "phong"}) {
        bench.solveFileOf(task);
    }
    studentsPicture(bench, {"10", "--engine", "fast"}, "key e", "the task pixel-loop");
    studentsPicture(bench, {"11", "--engine", "fast"}, "key r", "the task mandelbrot");
    studentsPicture(bench, {"11", "ifs"}, "key r", "the task ");
    studentsPicture(bench, {"11", "lsystem"}, "key r", "the task rewrite");
    const irg::Image smooth = studentsPicture(bench, {"11"}, "key s");
    EXPECT_EQ((smooth[{200, 120}]), irg::colors::white) << "we painted the inside of the set";
    bench.solveFileOf("gl-frustum");
    studentsPicture(bench, {"6", "teddy.obj", "--variant", "own"}, "key r", "the task transform");
    EXPECT_THAT(bench.run({"run", "5"}).errors, HasSubstr("the task read-obj"));
}

}  // namespace
}  // namespace learn
