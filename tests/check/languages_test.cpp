// The shipped checks against programs in Java, on JOGL, and in Python.

#include "examination.hpp"

namespace {

using namespace irg::test;

TEST(ExhaustiveJava, GetsTheVerdictsOfAnyOtherLanguage) {
    expectAll({{"lab03", "Lines"},
               {"lab04", "Polygons", "outline fill-ccw convex points-cw states"},
               {"lab07", "Culling", "algorithm-1:unchecked", {"NoSuchFileException: resursi/"}},
               {"lab07 --file resursi/kamen.obj", "Culling kamen.obj"},
               {"lab03 --time-limit 8", "Lines one-bit", "clipping regions:fail", {"hangs"}}},
              {IRG_JAVA, "-Djogl.disable.openglcore=true", "-XX:TieredStopAtLevel=1", "-cp",
               IRG_CLASS_PATH});
}

TEST(Java, IsBuiltFromItsSource) {
    const ScratchFolder folder;
    std::filesystem::create_directories(folder / "in/Ana");
    std::filesystem::copy(sourcePath("tests/check/java"), folder / "in/Ana/src");
    Command command{"irg_check",    "lab03", "--only",        "control",
                    "--time-limit", "60",    "--submissions", "in"};
    Outcome outcome = runProgram(command, "", folder.path());
    if (outcome.errors.find("no sandbox here") != std::string::npos) {
        outcome = runProgram(command + Command{"--no-sandbox"}, "", folder.path());
    }
    EXPECT_THAT(outcome.output, testing::HasSubstr("Ana: 1 passed\n")) << outcome.errors;
    EXPECT_THAT(contentOf(folder / "in-lab03/index.html"),
                testing::HasSubstr("src/Lines.java, with javac"));
}

TEST(Python, GetsTheVerdictsOfAnyOtherLanguage) {
    expectCase({"lab02"}, {IRG_PYTHON, sourcePath("tests/check/python/triangles.py").string()});
    const std::string tasks = "lab01 --tasks prvi,drugi,treci";
    expectAll({{tasks, "{task}"},
               {tasks + " --input {task}", ""},
               {"lab01", "prvi drugi treci"},
               {"lab01", "", "expressions:unchecked system:unchecked", {"KeyError"}},
               {tasks,
                "{task} no-transpose rows",
                "expressions:fail system barycentric:fail",
                {"M2: -6 22 3", "!M1: "}},
               {tasks, "{task} no-pivot", "system pivot:fail", {"ZeroDivisionError"}}},
              {IRG_PYTHON, sourcePath("tests/check/python/algebra.py").string()});
}

}  // namespace
