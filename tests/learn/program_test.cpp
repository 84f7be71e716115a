// Every week as a whole: `run`, the student's own program, and its export.
#include <gmock/gmock.h>

#include "image/image_file.hpp"
#include "system/process.hpp"

#include "variants.hpp"
#include "workbench.hpp"

namespace learn {
namespace {

namespace fs = std::filesystem;
using irg::test::contentOf;
using irg::test::runProgram;
using testing::HasSubstr;
using testing::Not;

/// The arguments of each of the week's full programs that has a window.
std::vector<Command> windowsOf(int week) {
    if (week == 11) {
        return {{"mandelbrot"}, {"ifs"}, {"lsystem"}};
    }
    return week == 12 || week == 1 || week == 2 || week == 5 ? std::vector<Command>()
                                                             : std::vector<Command>(1);
}

void expectToRun(const Workbench& bench, int number, bool isSolved) {
    const Week& week = course().at(number - 1);
    const Command size{"--size", "160x120"};
    for (const Command& part : windowsOf(number)) {
        const std::string events = "click 20 30; click 150 40; click 90 100; key 2";
        const Command lab = Command{week.lab} + part;
        const auto outcome =
            bench.run(Command{"run"} + lab + size + Command{"--do", events, "--out", "seen.ppm"});
        ASSERT_EQ(outcome.status, 0) << outcome.errors;
        if (isSolved) {
            EXPECT_THAT(outcome.errors, Not(HasSubstr("Stopped")));
            const auto engine = number >= 10 ? Command{"--engine", "reference"} : Command();
            EXPECT_EQ(irg::readPpm(bench.root / "seen.ppm"),
                      irg::test::pictureOf(lab + size + engine, events));
        }
    }
    if (number == 12) {
        ASSERT_EQ(bench.run(Command{"run", "shaders", "--out", "seen.ppm"} + size).status, 0);
        EXPECT_EQ(irg::readPpm(bench.root / "seen.ppm") ==
                      irg::test::pictureOf(Command{"lab09_effects"} + size),
                  isSolved);
        EXPECT_THAT(bench.run({"run", "shaders", "studio", "--help"}).output,
                    HasSubstr("lab09_studio"));
        EXPECT_THAT(bench.run({"run", "fog", "--help"}).output, HasSubstr("lab09_outpost"));
        EXPECT_EQ(bench.run({"run", "shaders", "tank"}).status, 2);
    }
    if (number == 2) {  // it gets as far as the real GLUT, which the test gives no display
        EXPECT_THAT(bench.run({"run", "2"}).errors, HasSubstr("failed to open display"));
    }
    if (number == 1 || number == 5) {
        const auto outcome = bench.run({"run", week.lab}, "0 0 0\n");
        EXPECT_EQ(outcome.status, isSolved ? 0 : 1);
        EXPECT_THAT(outcome.errors, Not(HasSubstr("crashed")));
    }
}

class EachWeek : public testing::TestWithParam<int> {};

TEST_P(EachWeek, RunsBlankAndSolved) {
    const Workbench& bench = freshWorkbench();
    expectToRun(bench, GetParam(), false);
    bench.solve(course().at(GetParam() - 1));
    expectToRun(bench, GetParam(), true);
}

TEST_P(EachWeek, PassesOurProgram) {
    const Workbench& bench = freshWorkbench();
    const Week& week = course().at(GetParam() - 1);
    bench.solve(week);
    for (const Task& task : week.tasks) {
        if (task.isProgram()) {
            const auto outcome = bench.run({"check", task.name});
            EXPECT_EQ(outcome.status, 0) << outcome.output << outcome.errors;
            EXPECT_THAT(outcome.output, Not(HasSubstr("warn")));
        }
    }
}

INSTANTIATE_TEST_SUITE_P(Sample, EachWeek, testing::Values(3, 5, 12),
                         testing::PrintToStringParamName());
INSTANTIATE_TEST_SUITE_P(Exhaustive, EachWeek, otherWeeksThan({3, 5, 12}),
                         testing::PrintToStringParamName());

void expectTheCauses(bool isOfSample) {
    for (const Mistake& mistake : mistakesInPrograms()) {
        if ((mistake.task == "program-3") != isOfSample) {
            continue;
        }
        const Workbench& bench = freshWorkbench();
        const Week& week = *choose(mistake.task).week;
        bench.solve(week);
        bench.edit(week.lab + "/" + mistake.file, mistake.old, mistake.changed);
        const auto outcome = bench.run({"check", mistake.task});
        EXPECT_EQ(outcome.status, 1) << mistake.old;
        EXPECT_THAT(outcome.output, HasSubstr(mistake.words)) << outcome.errors;
    }
}

TEST(Program, FailsWithTheCauseOfAMistake) {
    expectTheCauses(true);
}

TEST(ExhaustiveProgram, FailsWithTheCauseOfEachMistake) {
    expectTheCauses(false);
}

TEST(Program, MayAskForACoreProfileAndTestWhatGlewSays) {
    const Workbench& bench = freshWorkbench();
    bench.solveFileOf("program-12");
    bench.edit("shaders/main.cpp", "drawing/glut.hpp", "GL/freeglut.h");
    bench.edit("shaders/main.cpp", "glewInit();", "if (glewInit() != GLEW_OK) return 1;");
    bench.edit("shaders/main.cpp", "glutCreateWindow",
               "glutInitContextVersion(3, 3); glutInitContextProfile(GLUT_CORE_PROFILE); "
               "glutCreateWindow");
    EXPECT_THAT(bench.run({"check", "program-12"}).output, HasSubstr("1 passed"));
}

TEST(Shader, FailsAtItsOwnLineAndLeavesTheOthersAlone) {
    const Workbench& bench = freshWorkbench();
    bench.solveFileOf("diffuse");
    update(bench.root / "shaders/fog.glsl", "// \u010d\r\nvec3 fogged() {\r\n return mist;\r\n}");
    update(bench.root / "shaders/phong-highlight.glsl", "float phongHighlight() { return 0.0; }");
    const std::string output = bench.run({"check", "shaders"}).output;
    EXPECT_THAT(output, AllOf(HasSubstr("shaders/fog.glsl:3: "),
                              HasSubstr("irg_learn reset phong-highlight"),
                              HasSubstr("1 passed, 2 failed, 10 not written")));
    ASSERT_EQ(bench.run({"reset", "fog"}).status, 0);
    EXPECT_THAT(bench.run({"check", "fog"}).output, HasSubstr("1 not written"));
}

TEST(Folder, WithoutTheWeekOnShadersDoesNotFailForIt) {
    const Workbench& bench = freshWorkbench();
    fs::remove_all(bench.root / "shaders");
    const auto outcome = bench.run({"check", "shaders"});
    EXPECT_EQ(outcome.status, 0);
    EXPECT_THAT(outcome.errors, HasSubstr("irg_learn init"));
    EXPECT_THAT(bench.run({"run", "shaders"}).errors, HasSubstr("irg_learn init"));
}

TEST(Program, NeverRunsOurFunctionsOfItsWeek) {
    const Workbench& bench = freshWorkbench();
    bench.solveFileOf("program-3");
    EXPECT_THAT(bench.run({"check", "program-3"}).output, HasSubstr("needs the task bresenham"));
}

/// format1/ holds files of the first release, solved. They must never be changed to make this pass.
/// Their names end in .txt, so that no formatter touches them.
void restoreFormat1(const Workbench& bench) {
    const fs::path old = irg::test::sourcePath("tests/learn/format1");
    for (const fs::path& file : fs::recursive_directory_iterator(old)) {
        if (file.stem().extension() == ".cpp") {
            update(bench.root / file.lexically_relative(old).replace_extension(), contentOf(file));
        }
    }
}

const Workbench& benchOfFormat1() {
    const Workbench& bench = freshWorkbench();
    bench.solve(*choose("9").week);
    restoreFormat1(bench);
    return bench;
}

TEST(Folder, OfFormat1KeepsItsPassesAndGainsThePrograms) {
    const Workbench& bench = benchOfFormat1();
    for (const std::string& file : choose("program-3").task->files()) {
        fs::remove(bench.root / file);
    }
    const auto outcome = bench.run({"check", "3", "--csv", "marks.csv"});
    EXPECT_EQ(outcome.status, 0) << outcome.output << outcome.errors;
    EXPECT_THAT(outcome.errors, HasSubstr("irg_learn init"));
    EXPECT_THAT(contentOf(bench.root / "marks.csv"),
                HasSubstr("lab03_lines,clip,\"§3.2\",passed,\"\"\r\n"));
    ASSERT_EQ(bench.run({"init", "."}).status, 0);
    EXPECT_THAT(bench.run({"list", "3"}).output, HasSubstr("(5 of 6)"));
    expectToRun(bench, 9, true);
    for (const char* name : {"10", "11"}) {
        const Week& week = *choose(name).week;
        bench.solve(week);
        restoreFormat1(bench);
        EXPECT_THAT(bench.run({"check", week.tasks.at(3).name}).output, HasSubstr("1 passed"));
    }
    EXPECT_THAT(bench.run({"check", "reflections"}).output, HasSubstr("1 passed"));
}

TEST(Export, HasTheSolvedCodeOfEarlierWeeksAndOverwritesNothing) {
    const Workbench& bench = benchOfFormat1();
    bench.write("write-obj", "{ return \"not solved\"; }");
    const fs::path project = bench.scratch.path() / "hand in";
    const auto outcome = bench.run({"export", "9", project.string()});
    ASSERT_EQ(outcome.status, 0) << outcome.errors;
    EXPECT_THAT(outcome.output, Not(HasSubstr("do not pass")));

    const std::string readme = contentOf(project / "README.md");
    const std::string own = readme.substr(0, readme.find("## Given"));
    for (const char* file : {"lab09_shading/main.cpp", "lab07_culling/object_model.cpp"}) {
        EXPECT_THAT(own, HasSubstr(file));
    }
    EXPECT_THAT(own, Not(HasSubstr("lab01_math")));
    EXPECT_THAT(contentOf(project / "lab05_objtest/object_model.cpp"),
                Not(HasSubstr("not solved")));
    const std::string rest = contentOf(project / "given/common/mesh/object_model.cpp");
    EXPECT_THAT(rest, HasSubstr("dumpToOBJ"));
    EXPECT_THAT(rest, Not(HasSubstr("::computePlanes")));

    fs::remove(project / "CMakeLists.txt");
    update(project / "lab09_shading/main.cpp", "mine");
    EXPECT_EQ(bench.run({"export", "9", project.string()}).status, 1);
    EXPECT_EQ(contentOf(project / "lab09_shading/main.cpp"), "mine");
    EXPECT_FALSE(fs::exists(project / "CMakeLists.txt"));
}

TEST(ExhaustiveExport, BuildsAlone) {
    const Workbench& bench = benchOfFormat1();
    bench.write("write-obj", "{ return \"not solved\"; }");
    const fs::path project = bench.scratch.path() / "built alone";
    ASSERT_EQ(bench.run({"export", "9", project.string()}).status, 0);
    for (const Command& command :
         {Command{IRG_CMAKE, "-Bbuild", "-G", IRG_GENERATOR, "-DCMAKE_BUILD_TYPE=None",
                  std::string("-DCMAKE_CXX_COMPILER=") + IRG_COMPILER},
          {IRG_CMAKE, "--build", "build"}}) {
        irg::Process cmake({command, {}, project});
        ASSERT_EQ(cmake.wait(std::chrono::minutes(15)), 0) << cmake.output() << cmake.errors();
    }
    EXPECT_THAT(runProgram({(project / "build/lab09_shading").string()}).errors,
                HasSubstr("Give the name of one file"));
}

}  // namespace
}  // namespace learn
