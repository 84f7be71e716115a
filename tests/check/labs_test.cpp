// The shipped checks against right and wrong programs, in real windows.

#include <gmock/gmock.h>

#include <atomic>
#include <future>

#include "files/this_program.hpp"
#include "support/programs.hpp"
#include "text/words.hpp"

namespace {

using namespace irg::test;
using testing::HasSubstr;

struct Case {
    std::string lab;
    std::string program;  ///< one of our labs with its arguments, or the student's quirks
    std::string only;     ///< the checks to run; all if empty
    std::string says;     ///< part of the output
};

Outcome examine(const Case& row) {
    Command command{"irg_check", row.lab, "--time-limit", "100"};
    for (const std::string_view name : irg::splitWords(row.only)) {
        command = command + Command{"--only", std::string(name)};
    }
    const auto words = irg::splitWords(row.program);
    const Command program(words.begin(), words.end());
    const Command student{irg::thisProgram().parent_path() / "student", row.lab};
    return runProgram(command + Command{"--"} +
                      (row.program.starts_with("lab") ? located(program) : student + program));
}

/// Three at a time, since much of a check is spent waiting.
void expectAll(const std::vector<Case>& cases, int status, bool allowsDoubt = false) {
    std::atomic<std::size_t> next = 0;
    const auto work = [&] {
        for (std::size_t i = next++; i < cases.size(); i = next++) {
            SCOPED_TRACE(cases[i].lab + " " + cases[i].program);
            const Outcome outcome = examine(cases[i]);
            EXPECT_EQ(outcome.status, status) << outcome.output << outcome.errors;
            EXPECT_THAT(outcome.output, HasSubstr(cases[i].says));
            EXPECT_EQ(outcome.output.find("look at") != std::string::npos, allowsDoubt)
                << outcome.output;
        }
    };
    for (std::future<void>& worker :
         std::array{std::async(std::launch::async, work), std::async(std::launch::async, work),
                    std::async(std::launch::async, work)}) {
        worker.get();
    }
}

TEST(ShippedChecks, PassOurLabs) {
    expectAll({{"lab02", "lab02_triangles --size 320x240"},
               {"lab03", "lab03_lines --size 320x240"},
               {"lab04", "lab04_polygons --size 320x240"},
               {"lab05", "lab05_objtest {file}"},
               {"lab06", "lab06_projection {file} --variant own --size 320x240"},
               {"lab07", "lab07_culling --size 320x240"},
               {"lab08", "lab08_bezier --size 320x240"},
               {"lab09", "lab09_shading --size 320x240"},
               {"lab10", "lab10_raytrace --size 320x240"},
               {"mandelbrot", "lab11_fractals mandelbrot --size 320x240"},
               {"ifs", "lab11_fractals ifs"}},
              0);
}

TEST(ShippedChecks, PassAnIndependentProgram) {
    expectAll({{"lab02", "", "", "[starting with blue]"},
               {"lab03", "", "", "[starting with the control lines on]"},
               {"lab04"},
               {"lab05"},
               {"lab06"},
               {"lab07"},
               {"lab08"},
               {"lab09", "", "", "[starting without the z-buffer]"},
               {"lab10"},
               {"mandelbrot"},
               {"ifs"}},
              0);
}

TEST(ShippedChecks, PassWhatTheManualLeavesOpen) {
    expectAll({{"lab03", "restless single-buffer", "control"},
               {"lab05", "commas", "points", "[points as x,y,z]"},
               {"lab07", "late", "algorithm-1"},
               {"lab07", "task-1", "algorithm-1", "[the program of task 1"},
               {"lab08", "right-adds", "drag", "[the mouse buttons swapped]"},
               {"lab10", "as-figure", "shadows", "[framed as figure 10.1 is]"}},
              0);
}

TEST(ShippedChecks, LeaveDoubtsToTheGrader) {
    expectAll({{"lab04", "one-winding", "fill-ccw fill-cw", "look at this  fill-ccw"},
               {"lab10", "as-figure", "manual"},
               {"ifs", "upside-down", "table", "y is flipped"}},
              0, true);
}

TEST(ShippedChecks, FailTypicalMistakes) {
    expectAll({{"lab02", "flipped-y", "triangles", "y is flipped"},
               {"lab02", "no-wrap", "colours", "is red, and should be blue"},
               {"lab03", "missing-octant", "steep", "Lines steeper than 45° are missing"},
               {"lab03", "gaps", "steep", "Lines steeper than 45° have gaps"},
               {"lab03", "no-clipping", "clipping", "More is drawn"},
               {"lab03", "left", "control", "another shape or place"},
               {"lab04", "endless-edges", "points-cw", "outside is said to be on the boundary"},
               {"lab05", "each-axis", "normiraj", "Vertex 1 should be (-1, -0.5, -0.25)"},
               {"lab05", "no-surface", "surface", "on the boundary is said to be inside"},
               {"lab06", "aspect", "cube", "an aspect of 1"},
               {"lab06", "no-redisplay", "turn", "glutPostRedisplay"},
               {"lab07", "reversed", "algorithm-3", "runs anticlockwise"},
               {"lab08", "short-curve", "curves", "Part of the drawing is missing"},
               {"lab09", "unnormalised", "gouraud", "too dark"},
               {"lab09", "no-depth", "z-buffer", "GLUT_DEPTH"},
               {"lab10", "no-offset", "shadows", "speckled"},
               {"mandelbrot", "zoom-8", "zoom", "another part of the plane"},
               {"ifs", "new-x", "fern", "both use the old x"},
               {"lab03", "crash", "both", "crashed: Aborted"}},
              1);
}

}  // namespace
