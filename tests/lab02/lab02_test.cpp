#include <algorithm>

#include "support/windows.hpp"

namespace irg::test {
namespace {

const Command lab{"lab02_triangles"};

TEST(Lab02, StartsWhiteWithARedSwatchInTheTopRightCorner) {
    Image expected({640, 480}, colors::white);
    for (int y = 0; y < 5; ++y) {
        std::ranges::fill(expected.row(y).last(5), colors::red);
    }
    EXPECT_TRUE(samePicture(expected, pictureOf(lab)));
}

TEST(Lab02, KeysCycleThroughTheManualsSixColours) {
    const std::vector order{colors::red,  colors::green,  colors::blue,
                            colors::cyan, colors::yellow, colors::magenta};
    const ScratchFolder folder;
    std::string events;
    for (int i = 0; i <= 6; ++i) {
        events += "shot " + folder / std::to_string(i) + ".ppm; key n\n";
    }
    const Image afterTwoBack = pictureOf(lab, events + "key p 2");
    for (int i = 0; i <= 6; ++i) {
        EXPECT_EQ((readPpm(folder / std::to_string(i) + ".ppm")[{639, 0}]), order[i % 6]);
    }
    EXPECT_EQ((afterTwoBack[{639, 0}]), colors::magenta);
}

TEST(Lab02, ALineAndThenATriangleFollowThePointer) {
    const Image line = pictureOf(lab, "key n; click 100 50; move 200 50");
    EXPECT_EQ((line[{150, 50}]), colors::green);
    EXPECT_NEAR(countPixels(line, colors::green), 25 + 100, 1);

    const Image triangle = pictureOf(lab, "key n; click 100 50; click 200 50; move 100 150");
    EXPECT_NEAR(countPixels(triangle, colors::green), 25 + 0.5 * 100 * 100, 100);
}

TEST(Lab02, TrianglesKeepTheirColourAndLaterOnesCoverEarlierOnes) {
    const Image picture = pictureOf(lab,
                                    "click 0 0; click 300 0; click 0 300; key n 2;"
                                    "click 50 50; click 400 50; click 50 400; key n");
    EXPECT_EQ((picture[{20, 20}]), colors::red);
    EXPECT_EQ((picture[{100, 100}]), colors::blue);
    EXPECT_EQ((picture[{639, 0}]), colors::cyan);
}

TEST(Lab02, RealWindow) {
    EXPECT_TRUE(windowAgreesWithScript(
        lab,
        "click 30 40; click 300 90; key n; click 90 300; key p 2; click 200 20; move 500 400"));
}

TEST(Lab02, ReadmeListsTheKeys) {
    EXPECT_TRUE(readmeListsTheKeys(lab, "lab02_triangles/README.md"));
}

}  // namespace
}  // namespace irg::test
