#include <gmock/gmock.h>

#include <set>

#include "lab11_fractals/lsystem/display.hpp"
#include "lab11_fractals/lsystem/extras/growth.hpp"
#include "lab11_fractals/lsystem/extras/viewer.hpp"
#include "lab11_fractals/lsystem/fast/fast_trail.hpp"
#include "lab11_fractals/lsystem/rewriting.hpp"
#include "lab11_fractals/lsystem/turtle.hpp"
#include "support/windows.hpp"

namespace irg::test {
namespace {

using namespace lab11::lsystem;
using ::testing::HasSubstr;

const Command lab{"lab11_fractals", "lsystem"};

std::vector<Segment> trailOf(const std::string& file, int depth) {
    Viewer model;
    model.open(file, depth);
    const System& system = model.scene.system;
    return walk(generate(system), system).trail;
}

double areaInside(const std::vector<Segment>& outline) {
    double twice = 0;
    for (const auto& [from, to] : outline) {
        twice += from.x * to.y - to.x * from.y;
    }
    return std::abs(twice) / 2;
}

Outcome runOn(const std::string& text, const Command& more = {}) {
    const ScratchFolder folder;
    folder.write("f.txt", text);
    return runProgram(lab + Command{"f.txt", "--out", "a.ppm"} + more, "", folder.path());
}

TEST(Lsystem, AGenerationReplacesAllSymbolsAtOnce) {
    const Rules rules{{'A', "AB"}, {'B', "A"}, {'X', ""}};
    EXPECT_EQ(rewrite("AB+XA", rules), "ABA+AB");
    EXPECT_EQ(generate({.axiom = "A", .rules = rules, .depth = 0}), "A");
    EXPECT_EQ(generate({.axiom = "A", .rules = rules, .depth = 4}), "ABAABABA");
}

TEST(Lsystem, KochsCurveHasFourTimesTheSegmentsForThreeTimesTheSpan) {
    const std::vector<Segment> trail = trailOf("koch-curve.txt", 3);
    ASSERT_EQ(trail.size(), 64U);
    EXPECT_NEAR(trail.back().to.x, 27, 1e-9);
    EXPECT_NEAR(trail[31].to.y, 9 * std::sqrt(3) / 2, 1e-9);  // + turns left, so the peak is above
}

TEST(Lsystem, TheClosedCurvesHaveTheirKnownAreas) {
    const double triangle = std::sqrt(3) / 4 * 27 * 27;
    EXPECT_NEAR(areaInside(trailOf("koch-snowflake.txt", 3)),
                triangle * (8 - 3 * std::pow(4.0 / 9, 3)) / 5, 1e-6);
    EXPECT_NEAR(areaInside(trailOf("koch-island.txt", 2)), 16 * 16, 1e-6);
}

TEST(Lsystem, HilbertsCurveVisitsEachCellOnce) {
    const std::vector<Segment> trail = trailOf("hilbert.txt", 3);
    std::set<long> cells{0};
    for (const Segment& segment : trail) {
        cells.insert(std::lround(segment.to.x) + 8 * std::lround(segment.to.y));
    }
    EXPECT_EQ(trail.size(), 63U);
    EXPECT_EQ(cells.size(), 64U);
    EXPECT_EQ(*cells.begin(), 0);
    EXPECT_EQ(*cells.rbegin(), 63);
}

TEST(Lsystem, TheDragonEndsAtAPowerOfOnePlusI) {
    const lab11::Point end = trailOf("dragon.txt", 6).back().to;  // (1 + i)⁶ = -8i
    EXPECT_NEAR(end.x, 0, 1e-9);
    EXPECT_NEAR(end.y, -8, 1e-9);
}

TEST(Lsystem, TheStackRestoresPlaceAndHeadingAndThePictureIsFitted) {
    // A cross with a gap: 92% of 100 pixels is 4 steps of 23.
    const ScratchFolder folder;
    const std::string file = folder.write("f.txt", "axiom [+F][-fF][|FF]FFX\nangle 90\ndepth 0");
    Image expected({101, 102}, colors::white);
    for (int i = 0; i <= 23; ++i) {
        for (const int x : {4 + i, 27 + i, 50 + i, 73 + i}) {
            expected[{x, 39}] = colors::black;
        }
        expected[{50, 16 + i}] = expected[{50, 62 + i}] = colors::black;
    }
    for (const char* engine : {"fast", "reference"}) {
        EXPECT_TRUE(samePicture(
            expected, pictureOf(lab + Command{file, "--size", "101x102", "--engine", engine})));
    }
}

TEST(Lsystem, KeysChooseThePlantsAndTheDepth) {
    for (const std::string number : {"1", "2", "3", "4"}) {
        EXPECT_TRUE(samePicture(pictureOf(lab + Command{"plant-" + number + ".txt"}),
                                pictureOf(lab, "key p; key " + number)));
    }
    EXPECT_TRUE(samePicture(pictureOf(lab + Command{"--depth", "2"}),
                            pictureOf(lab, "key - 9; key + 3; key -")));
}

TEST(Lsystem, EveryShippedSystemIsOnTheKeys) {
    Viewer model;
    model.open({}, {});
    std::set<std::filesystem::path> browsed;
    for (int i = 0; i < 50; ++i) {
        model.browse(1);
        browsed.insert(std::filesystem::path(model.scene.system.file).filename());
    }
    for (const auto& entry : std::filesystem::directory_iterator(sourcePath("models/lsystems"))) {
        EXPECT_TRUE(browsed.contains(entry.path().filename())) << entry.path();
    }
}

TEST(Lsystem, TheFastEngineDrawsEveryShippedSystemAsTheLessonDoes) {
    Viewer model;
    model.open({}, {});
    for (const Figure& system : model.gallery.systems) {
        EXPECT_TRUE(samePicture(display({{640, 480}, static_cast<const System&>(system)}),
                                displayFast(system, {640, 480}, [] { return false; })))
            << system.file;
    }
}

TEST(Lsystem, TheLessonTakesWordsUpToItsLimitAndThePictureSaysSoPastThat) {
    // Generations 0 to n have 2ⁿ⁺¹ - 1 symbols in all.
    Scene scene{.system = {{.axiom = "F", .rules = {{'F', "FF"}}, .depth = 21}}};
    EXPECT_FALSE(scene.isDrawnByLesson());
    scene.engine = Engine::Reference;
    EXPECT_TRUE(scene.isDrawnByLesson());
    scene.system.depth = 22;
    EXPECT_FALSE(scene.isDrawnByLesson());

    const Command large = lab + Command{"dragon.txt", "--depth", "21"};
    EXPECT_GT(countDifferences(pictureOf(large), pictureOf(large, "key r")), 1000);
}

TEST(Lsystem, TheLimitsAreWorkedOutBeforeRewriting) {
    const Outcome large = runOn("axiom F\nF -> FF\nangle 0\ndepth 27");
    EXPECT_EQ(large.status, 1);
    EXPECT_EQ(large.errors,
              "f.txt:4: depth 27 has 134217728 segments, and the limit is 100000000; expected a "
              "depth up to 26\n");
    EXPECT_THAT(runOn("axiom F\nF -> FFFFFFFF\nangle 0\ndepth 1000").errors,
                HasSubstr("has over 1e+200 segments"));
    EXPECT_THAT(runOn("axiom FX\nX -> XX\nangle 0\ndepth 40").errors,
                HasSubstr("symbols to rewrite, and the limit is 2000000000"));
    EXPECT_EQ(runOn("axiom F\nF -> FF\nangle 0\ndepth 99", {"--depth", "3"}).status, 0);
    EXPECT_EQ(runOn("axiom F\nF -> F+G\nangle 1\ndepth 1000").status, 0);
}

TEST(Lsystem, TheDepthKeyStopsAtTheLimit) {
    EXPECT_THAT(outputOf(lab, "key + 7; key 1"), HasSubstr("depth 12 has 244140625 segments"));
}

TEST(Lsystem, SaysWhenNothingIsEverDrawn) {
    EXPECT_THAT(runOn("axiom A\nA -> A+B\nangle 60\ndepth 4").errors,
                HasSubstr("no generation draws anything"));
    EXPECT_EQ(countPixels(pictureOf(lab + Command{"hilbert.txt", "--depth", "0"}), colors::black),
              0);
}

TEST(Lsystem, RealWindow) {
    EXPECT_TRUE(windowAgreesWithScript(lab, "key 4; key n; key - 2; key +"));
}

TEST(Lsystem, ReadmeListsTheKeys) {
    EXPECT_TRUE(readmeListsTheKeys(lab, "lab11_fractals/lsystem/README.md"));
}

}  // namespace
}  // namespace irg::test
