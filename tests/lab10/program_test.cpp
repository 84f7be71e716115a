// The program from the outside: its options, keys and window.

#include <gmock/gmock.h>

#include "support/windows.hpp"

#include "scenes.hpp"

namespace irg::test {
namespace {

using lab10::test::cameraLines;
using lab10::test::matt;

const Command lab{"lab10_raytrace"};
const Command small = lab + Command{"--size", "96x72"};

TEST(Lab10, TheMaskOfASphereIsADiscOfTheRightSizeAndPlace) {
    // Radius 3 from a distance of 5 fills an angle whose tangent is 3/4: 30 of the 40 pixels.
    const ScratchFolder folder;
    const std::string file = folder.write("ball.txt", cameraLines + "o s 0 0 0 3.001" + matt);
    Image expected({80, 80});
    for (int y = 0; y < 80; ++y) {
        for (int x = 0; x < 80; ++x) {
            const bool isInside = (x - 40) * (x - 40) + (y - 39) * (y - 39) <= 900;
            expected[{x, y}] = isInside ? colors::white : colors::black;
        }
    }
    EXPECT_TRUE(samePicture(expected, pictureOf(lab + Command{file, "--mask", "--size", "80x80"})));
}

TEST(Lab10, TheCentreOfTheManualsSceneHasTheColourOfTheFormula) {
    // The central ray meets the yellow sphere head on at (10, 22, 17)/3, so n = v = (2, 2, 1)/3 and
    // r·v = n·l, which is 0.9142 and 0.0925 for the two bright lights. Red and green are
    // 0.07 + 0.35·1.0066 + 0.15·0.9142^16 = 0.4580, and blue is the last term, 0.0357.
    EXPECT_EQ((pictureOf(small)[{48, 35}]), (Color{117, 117, 9}));
}

TEST(Lab10, KeysChooseTheFourViewsOfTheFigure) {
    const Command figure = small + Command{"figure-10-1.txt"};
    const Image depth0 = pictureOf(figure + Command{"--depth", "0"});
    const Image depth1 = pictureOf(figure + Command{"--depth", "1"});
    const Image unlimited = pictureOf(figure);
    EXPECT_TRUE(samePicture(pictureOf(figure + Command{"--mask"}), pictureOf(figure, "key 1")));
    EXPECT_TRUE(samePicture(depth0, pictureOf(figure, "key 1; key 2")));
    EXPECT_TRUE(samePicture(depth1, pictureOf(figure, "key 3")));
    EXPECT_TRUE(samePicture(unlimited, pictureOf(figure, "key 2; key 4")));
    EXPECT_GT(countDifferences(depth0, depth1), 100);
    EXPECT_GT(countDifferences(depth1, unlimited), 10);
}

TEST(Lab10, SamplesGiveAnEdgePixelItsCoveredShare) {
    // A pixel is 1 wide on this patch, whose right edge is a quarter of a pixel past column 5's
    // ray.
    const ScratchFolder folder;
    const std::string file =
        folder.write("edge.txt", cameraLines + "o p -9.75 0 0 1 0 0 0 1 0 20 20" + matt + matt);
    const Image picture =
        pictureOf(lab + Command{file, "--mask", "--size", "10x10", "--samples", "16"});
    EXPECT_EQ((picture[{4, 5}]), colors::white);
    EXPECT_EQ((picture[{5, 5}]), (Color{191, 191, 191}));
    EXPECT_EQ((picture[{6, 5}]), colors::black);
}

TEST(Lab10, ABadFileIsStatus1AndABadOptionStatus2) {
    const ScratchFolder folder;
    folder.write("bad.txt", cameraLines + "i 1 2 3\n");
    const Outcome bad = runProgram(lab + Command{"bad.txt"}, "", folder.path());
    EXPECT_EQ(bad.status, 1);
    EXPECT_EQ(bad.errors, "bad.txt:7: the light has 3 numbers; expected 6: x y z r g b\n");
    EXPECT_EQ(runProgram(lab + Command{"absent.txt"}).status, 1);
    EXPECT_EQ(runProgram(lab + Command{"--depth", "-1"}).status, 2);
}

TEST(Lab10, SaysOnceWhenItsPixelsAreNotSquare) {
    const ScratchFolder folder;
    const auto errorsOf = [&](const Command& command) {
        return runProgram(command + Command{"--out", "out.ppm"}, "", folder.path()).errors;
    };
    EXPECT_EQ(errorsOf(small + Command{"--do", "resize 90 30"}),
              "The pixels are not square, so spheres look stretched. For this scene's xa and ya, "
              "--size 72x72 makes them square.\n");
    EXPECT_EQ(errorsOf(lab + Command{"--size", "72x72"}), "");
    EXPECT_EQ(errorsOf(small + Command{"kaleidoscope.txt"}), "");
}

TEST(Lab10, TheEnginesAgreeAndThreadsChangeNothing) {
    const Command glass = small + Command{"glass.txt"};
    const Image fast = pictureOf(glass);
    EXPECT_TRUE(samePicture(fast, pictureOf(glass + Command{"--threads", "1"})));
    EXPECT_TRUE(samePicture(fast, pictureOf(glass + Command{"--engine", "reference"}),
                            {.levels = 2, .pixels = 96 * 72 / 200}));
}

TEST(Lab10, ThePrintedCameraGivesTheSameViewAndRReturns) {
    const ScratchFolder folder;
    const std::string rest = "vu 0 1 0\nh 1\nxa 90\nya 90\ni 5 5 5 1 1 1\no s 1 0 0 3" + matt;
    const Command start = small + Command{folder.write("start.txt", "e 0 0 5\nv 0 0 -1\n" + rest)};
    const std::string moves = "down 10 10; move 90 60; up 90 60; wheel 5 5 down 2; hold d 0.5";
    const std::string printed = outputOf(start, moves + "; key c");
    const Image moved = pictureOf(start, moves);
    EXPECT_TRUE(samePicture(moved,
                            pictureOf(small + Command{folder.write("moved.txt", printed + rest)}),
                            {.levels = 2, .pixels = 5}));
    EXPECT_GT(countDifferences(moved, pictureOf(start)), 500);
    EXPECT_TRUE(samePicture(pictureOf(start), pictureOf(start, moves + "; key r")));
}

TEST(Lab10, AClickListsTheSharesThatMakeItsPixel) {
    // The numbers of TheCentreOfTheManualsSceneHasTheColourOfTheFormula.
    EXPECT_THAT(outputOf(small, "click 48 35"),
                testing::ContainsRegex("1 from the eye: sphere 3\n"
                                       " +ambient +0.070 0.070 0.000\n"
                                       " +light 1: behind the surface +0.000 0.000 0.000\n"
                                       " +light 2 +0.356 0.356 0.036\n"
                                       " +light 3 +0.032 0.032 0.000\n"
                                       " 2 reflected ×0.2: nothing +0.000 0.000 0.000\n"
                                       "sum, shown as 117 117 9 "));
}

TEST(Lab10, KeysExplainTheMiddlePixelAndHideItAgain) {
    // The sphere's centre is 6 away and its radius 2. The floor is 9 below, at a slope of 1 in 3.
    EXPECT_THAT(outputOf(small, "key i"),
                testing::AllOf(testing::HasSubstr("sphere 3  λ = 4.00 and 8.00: both ahead"),
                               testing::HasSubstr("ε = 27.00, λ = -12.00, μ = -8.00: outside")));
    EXPECT_THAT(outputOf(small, "key p"),
                testing::HasSubstr("n·l =  0.914  diffuse   0.320 0.320"));
    EXPECT_TRUE(samePicture(pictureOf(small), pictureOf(small, "key p; key t 2")));
}

TEST(Lab10, WithNoOffsetASphereShadowsItselfInSpeckles) {
    const ScratchFolder folder;
    const Command ball =
        small +
        Command{folder.write("ball.txt", cameraLines + "i 0 0 5 1 1 1\no s 0 0 0 3" + matt)};
    const int background = countPixels(pictureOf(ball + Command{"--mask"}), colors::black);
    EXPECT_NEAR(countPixels(pictureOf(ball), colors::black), background, 10);
    EXPECT_GT(countPixels(pictureOf(ball, "key o"), colors::black), background + 300);
}

TEST(Lab10, RealWindow) {
    EXPECT_TRUE(windowAgreesWithScript(
        lab + Command{"--size", "200x150"},
        "key 1; key 3; click 40 120; down 50 50; move 90 60; up 90 60; wheel 9 9 down 2"));
}

#ifndef _WIN32
TEST(Lab10, RealWindowFollowsTheSavedFile) {
    const ScratchFolder folder;
    const Command command = small + Command{folder.write("scene.txt", cameraLines), "--mask"};
    RealWindow window(command);
    EXPECT_TRUE(window.shows(Image({96, 72})));
    folder.write("scene.txt", cameraLines + "o s 0 0 0 9" + matt);
    EXPECT_TRUE(window.shows(Image({96, 72}, colors::white)));
    folder.write("scene.txt", cameraLines + "o s");
    const auto& process = window.process();
    const auto place = [&] { return process.errors().find("scene.txt:7: "); };
    EXPECT_TRUE(window.eventually([&] { return place() != std::string::npos; }));
    window.play("key ctrl+q");
    EXPECT_EQ(window.exitStatus(), 0);
    EXPECT_EQ(process.errors().rfind("scene.txt:7: "), place()) << "it is printed twice";
}
#endif

TEST(Lab10, ReadmeListsTheKeys) {
    EXPECT_TRUE(readmeListsTheKeys(lab, "lab10_raytrace/README.md"));
}

}  // namespace
}  // namespace irg::test
