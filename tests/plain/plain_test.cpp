// The plain programs from the outside: against the checker, the full programs and bad files.

#include <gmock/gmock.h>

#include "files/data_path.hpp"
#include "support/windows.hpp"

namespace irg::test {
namespace {

using ::testing::HasSubstr;

TEST(Plain, PassesEveryCheckWithNoAllowance) {
    for (const std::string lab : {"lab01", "lab02", "lab03", "lab04", "lab05", "lab06", "lab07",
                                  "lab08", "lab09", "lab10", "mandelbrot", "ifs"}) {
        const std::string name = lab.starts_with("lab") ? lab + "_plain" : "lab11_plain_" + lab;
        const Outcome outcome = runProgram(Command{"irg_check", lab, "--"} + located({name}));
        EXPECT_EQ(outcome.status, 0) << outcome.output << outcome.errors;
        EXPECT_THAT(outcome.output, AllOf(Not(HasSubstr("look at")), Not(HasSubstr("["))));
    }
}

TEST(Plain, TheKeysThatTheCheckerLeavesOutGiveTheFullProgramsPicture) {
    const auto expectSame = [](const char* plain, const Command& full, const std::string& file,
                               const std::vector<std::string>& steps, Tolerance tolerance = {}) {
        RealWindow window({plain, dataPath("models/" + file)});
        std::string played;
        for (const std::string& step : steps) {
            window.play(step);
            played += step + '\n';
            EXPECT_TRUE(window.shows(
                pictureOf(full + Command{file.substr(file.find('/') + 1)}, played), tolerance))
                << plain << ": " << played;
        }
    };
    // The sphere fits the window. Mesa cuts a line off a little differently without a z-buffer.
    expectSame("lab06_plain", {"lab06_projection"}, "sphere.obj",
               {"key v; key r", "key v; key r", "key v", "key v", "key 2", "key v"});
    expectSame("lab07_plain", {"lab07_culling"}, "torus.obj", {"key v", "key v", "resize 301 203"});
    expectSame("lab09_plain", {"lab09_shading"}, "torus.obj", {"key v", "key g", "key v; key z"});
    // The full program leaves out reflections that cannot add half a level.
    expectSame("lab10_plain", {"lab10_raytrace"}, "scenes/manual.txt",
               {"resize 99 77", "key 1", "key 2", "key 3", "key 4"}, {.levels = 1});
    expectSame("lab11_plain_lsystem", {"lab11_fractals", "lsystem"}, "lsystems/plant-2.txt",
               {"key -", "key +", "resize 301 203"});
}

TEST(Plain, NamesTheFileAndTheLineOfAFault) {
    const ScratchFolder folder;
    for (const auto& [name, text, message] : std::vector<std::array<std::string, 3>>{
             {"lab05_plain", "v 0 0 0\nf 1 1 2", "bad:2: expected 'f i j k'"},
             {"lab06_plain", "v 0 0 0\nv 0,5 0 0", "bad:2: expected 'v x y z'"},
             {"lab07_plain", "v 0 0 0", "bad: the file has no faces"},
             {"lab09_plain", "v 0 0 0\nf 1 1 1 1", "bad:2: expected 'f i j k'"},
             {"lab10_plain", "h 1\re 1 2 3 4", "bad: line 2: expected e, v,"},
             {"lab10_plain", "h 1", "bad: expected lines v and vu"},
             {"lab11_plain_ifs", "200.000", "bad: line 1: expected pointsNumber"},
             {"lab11_plain_ifs", "9\n9\n1 0\n1 0\n\n1 0 0 1 0 1",
              "bad: line 6: expected the seven"},
             {"lab11_plain_ifs", "9\n9\n1 0\n1 0", "bad: expected a table"},
             {"lab11_plain_lsystem", "axiom F\nF -> ]F[", "bad: line 2: expected"},
             {"lab11_plain_lsystem", "axiom F\nF -> FF\nangle 9\ndepth 99",
              "bad: the word is too long"}}) {
        folder.write("bad", text);
        const Outcome outcome = runProgram({name, "bad"}, "", folder.path());
        EXPECT_EQ(outcome.status, 1) << name;
        EXPECT_THAT(outcome.errors, ::testing::StartsWith(message));
        EXPECT_THAT(runProgram({name, "none"}).errors, HasSubstr("none: cannot read the file"));
        EXPECT_EQ(runProgram({name}).status, 2);
    }
}

}  // namespace
}  // namespace irg::test
