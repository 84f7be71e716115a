// The program from the outside: its options, keys and window.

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

TEST(Lab10, RealWindow) {
    EXPECT_TRUE(windowAgreesWithScript(small, "key 1; key 3"));
}

TEST(Lab10, ReadmeListsTheKeys) {
    EXPECT_TRUE(readmeListsTheKeys(lab, "lab10_raytrace/README.md"));
}

}  // namespace
}  // namespace irg::test
