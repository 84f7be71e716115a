// The shipped checks against right and wrong programs, in real windows.

#include "examination.hpp"

namespace {

using namespace irg::test;

TEST(Verdicts, OfEachKindAreGiven) {
    expectAll({{"lab04"},
               {"lab05", "commas", "points", {"[points as x,y,z]"}},
               {"lab04", "one-winding", "fill-cw fill-ccw:look"},
               {"lab03", "pale", "shallow:fail steep", {"should be black"}},
               {"lab06", "step=-1", "turn:fail", {"r and l are swapped"}},
               {"ifs", "new-x", "fern:fail", {"Part of the drawing is missing"}}});
}

TEST(ExhaustiveRight, OurLabsPass) {
    expectAll({{"lab01 --tasks demo,solve,barycentric", "lab01_math {task}"},
               {"lab02", "lab02_triangles --size 320x240"},
               {"lab03", "lab03_lines --size 320x240"},
               {"lab04", "lab04_polygons --size 320x240"},
               {"lab05", "lab05_objtest {file}"},
               {"lab06", "lab06_projection {file} --variant own --size 320x240"},
               {"lab07", "lab07_culling --size 320x240"},
               {"lab08", "lab08_bezier --size 320x240"},
               {"lab09", "lab09_shading --size 320x240"},
               {"lab10", "lab10_raytrace --size 320x240"},
               {"mandelbrot", "lab11_fractals mandelbrot --size 320x240"},
               {"ifs", "lab11_fractals ifs"},
               {"lsystem", "lab11_fractals lsystem"}});
}

TEST(ExhaustiveRight, AnIndependentProgramPasses) {
    expectAll({{"lab02", "", "", {"[starting with blue]"}},
               {"lab03", "", "", {"[starting with the control lines on]"}},
               {"lab04"},
               {"lab05"},
               {"lab06"},
               {"lab07"},
               {"lab08"},
               {"lab09", "", "", {"[starting without the z-buffer]"}},
               {"lab10"},
               {"mandelbrot"},
               {"ifs"}});
}

TEST(ExhaustiveHabits, ThatTheManualLeavesOpenPass) {
    expectAll({{"lab03", "restless single-buffer", "control"},
               {"lab03", "drag-is-no-click", "shallow"},
               {"lab05", "nije", "points surface"},
               {"lab07", "late", "algorithm-1"},
               {"lab07", "task-1", "algorithm-1", {"[the program of task 1"}},
               {"lab08", "right-adds", "drag", {"[the mouse buttons swapped]"}},
               {"lab10", "as-figure", "shadows", {"[framed as figure 10.1 is]"}},
               {"ifs", "restless", "table"}});
}

TEST(ExhaustiveHabits, ThatAreInDoubtAreLeftToTheGrader) {
    expectAll({{"lab05",
                "german",
                "points:look",
                {"expected inside           printed 'Tocka je innen.'"}},
               {"lab04", "one-winding fill-vanishes", "fill-cw:fail fill-ccw:look"},
               {"lab08", "whole-pixels", "degree:look", {"pixels from ours"}},
               {"lab10", "as-figure", "manual:look"},
               {"ifs", "upside-down", "table:look", {"y is flipped"}}});
}

TEST(Habits, ThatWeCannotGuessAreNotChecked) {
    expectAll(
        {{"lab05",
          "own-folder",
          "points:unchecked quit:unchecked",
          {"ended at its start", "It printed: Ne mogu otvoriti objekti/"}},
         {"lab06", "fixed-path", "body:unchecked", {"has not opened the file"}},
         {"lab06",
          "asks",
          "body:unchecked turn:unchecked",
          {"waits for input", "It printed: Naredba:", "!has not opened"}},
         {"lab06", "blank complains", "body:unchecked", {"It printed: Error: no such profile"}},
         {"lab05", "word", "points:unchecked normiraj", {"It printed: Nepoznata naredba."}},
         {"lab03 --time-limit 3", "tiny", "shallow:unchecked", {"stays at 1x1 pixels"}}});
}

TEST(Habits, PassOnceTheGraderStatesThem) {
    expectAll({{"lab05 --file objekti/a.obj", "own-folder a.obj"},
               {"lab06 --file objekti/tijelo.obj --input pomoc --input crtaj", "fixed-path asks",
                "cube body"},
               {"lab05 --point tocka_{x}_{y}_{z}", "word"},
               {"lab06 --key r d --key esc 0", "swap-rd swap-0\x1b", "turn"}});
}

TEST(ExhaustiveDeviations, InADrawingAreChargedToOneCheck) {
    expectAll({{"lab03",
                "blue no-clipping",
                "shallow:fail steep clipping:fail",
                {"should be black is blue", "no black line leaves"}},
               {"lab03", "swap-ko", "control:fail clipping", {"keys k and o are swapped"}},
               {"lab02", "square=15", "start:fail triangles resize", {"about 15x15"}},
               {"lab02", "swap-np", "start colours:fail triangles", {"keys n and p are swapped"}},
               {"lab04",
                "blue no-preview",
                "outline:fail fill-cw convex",
                {"should be black is blue", "does not follow the pointer"}},
               {"lab08", "blue", "curves:fail degree", {"should be red is cyan"}}});
}

TEST(ExhaustiveDeviations, InAViewAreChargedToOneCheck) {
    expectAll({{"lab06",
                "start=0 step=5",
                "cube:fail body turn:fail",
                {"starts at an angle of 0°", "turns the eye by 5°"}},
               {"lab06", "aspect", "cube:fail body", {"0.83 times as wide and 1.00 times as high"}},
               {"lab06",
                "jumps start=1056.25 step=57.29578",
                "body turn:fail",
                {"from an angle of -2", "one radian"}},
               {"lab07",
                "start=0 step=57.29578",
                "algorithm-1 algorithm-2 algorithm-3 turn:fail",
                {"one radian", "[under the deviation charged to turn]"}},
               {"lab07",
                "start=0 reversed",
                "algorithm-1:fail algorithm-2 algorithm-3:fail",
                {"another shape or place"}},
               {"lab07", "mute", "algorithm-1:fail algorithm-2", {"No message is printed"}},
               {"lab09",
                "blue step=5",
                "flat:fail gouraud turn:fail",
                {"brightest colour is about (51, ", "turns the eye by 5°", "!too dark"}},
               {"lab10",
                "upside-down one-light",
                "objects:fail lighting:fail shadows",
                {"y is flipped", "too dark"}},
               {"mandelbrot",
                "limit=16 zoom=4",
                "functions:fail colour zoom:fail",
                {"limit is about 16,", "zooms in 4 times"}},
               {"mandelbrot", "limit=256", "functions:fail zoom", {"limit is about 256,"}},
               {"mandelbrot",
                "limit=4096 zoom=8",
                "zoom:fail",
                {"limit is about 4096,", "zooms in 8 times"}}});
}

TEST(ExhaustiveMistakes, InThePlaneFail) {
    expectAll({{"lab02", "flipped-y", "triangles:fail", {"y is flipped"}},
               {"lab02", "no-wrap", "colours:fail", {"is red, and should be blue"}},
               {"lab03", "missing-octant", "steep:fail", {"Lines steeper than 45° are missing"}},
               {"lab03", "gaps", "steep:fail", {"Lines steeper than 45° have gaps"}},
               {"lab03", "left", "control:fail", {"another shape or place"}},
               {"lab03",
                "drops-crossing",
                "clipping regions:fail",
                {"Part of the drawing is missing", "!swapped"}},
               {"lab03", "crash", "both:fail", {"crashed: Aborted"}},
               {"lab04",
                "endless-edges",
                "points-cw:fail points-ccw:fail",
                {"on an edge's line, but beyond"}},
               {"lab04", "fill-vanishes", "fill-cw:fail", {"stay filled in state 2"}},
               {"lab04", "last-turn", "convex:fail", {"at the vertex before it", "!at itself"}},
               {"lab08", "short-curve", "curves:fail", {"Part of the drawing is missing"}}});
}

TEST(ExhaustiveMistakes, InSpaceFail) {
    expectAll({{"lab05", "each-axis", "normiraj:fail", {"Vertex 1 should be (-1, -0.5, -0.25)"}},
               {"lab05", "no-z-span", "normiraj longest-axis:fail"},
               {"lab05", "no-surface", "surface:fail", {"on the boundary is said to be inside"}},
               {"lab05", "german skips-faces", "points:fail", {"both get the same answer"}},
               {"lab06", "no-redisplay", "turn:fail", {"as it was before the input"}},
               {"lab06", "blank", "cube:fail", {"Nothing is drawn"}},
               {"lab06", "spins", "cube:fail body:unchecked", {"keeps changing", "!hangs"}},
               {"lab07", "far-eye", "turn:fail", {"More is drawn", "!The eye starts"}},
               {"lab07", "stale", "turn:fail"},
               {"lab09", "unnormalised", "flat gouraud:fail"},
               {"lab09", "always-flat", "gouraud:fail"},
               {"lab09", "always-smooth", "flat:fail"},
               {"lab09", "no-depth", "z-buffer:fail", {"as it was before the input"}},
               {"lab10", "no-offset", "shadows:fail", {"speckled", "shadow itself"}}});
}

}  // namespace
