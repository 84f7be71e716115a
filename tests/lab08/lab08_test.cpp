#include <fmt/format.h>
#include <glm/geometric.hpp>
#include <gmock/gmock.h>

#include <sstream>

#include "curve/bezier.hpp"
#include "lab08_bezier/interpolation.hpp"
#include "lab08_bezier/model.hpp"
#include "support/properties.hpp"
#include "support/windows.hpp"

namespace irg::test {
namespace {

using lab08::Points;

const Command lab{"lab08_bezier"};
const std::string arch = "click 100 400; click 300 100; click 500 400;";

Points anyPoints(int count) {
    Points points;
    for (int i = 0; i < count; ++i) {
        points.emplace_back(anyInteger(0, 1919), anyInteger(0, 1079));
    }
    return points;
}

glm::dvec2 deCasteljau(Points points, double t) {
    for (; points.size() > 1; points.pop_back()) {
        for (std::size_t i = 0; i + 1 < points.size(); ++i) {
            points[i] += t * (points[i + 1] - points[i]);
        }
    }
    return points.front();
}

RC_GTEST_PROP(Bezier, AgreesWithDeCasteljau, ()) {
    const Points controls = anyPoints(anyInteger(1, 30));
    const double t = anyNumber(0, 1);
    RC_ASSERT(glm::distance(lab08::curvePoint(controls, t), deCasteljau(controls, t)) < 1e-9);
    RC_ASSERT(glm::distance(bezierPoint(controls, t), deCasteljau(controls, t)) < 1e-9);
}

TEST(Bezier, FourDivisionsAreAtThirds) {
    const Points points = lab08::curvePoints({{0, 0}, {9, 9}, {18, 0}}, 4);  // (18t, 18t(1 - t))
    const Points expected{{0, 0}, {6, 4}, {12, 4}, {18, 0}};
    ASSERT_EQ(points.size(), expected.size());
    for (std::size_t i = 0; i < points.size(); ++i) {
        EXPECT_LT(glm::distance(points[i], expected[i]), 1e-12) << i;
    }
}

RC_GTEST_PROP(Bezier, InterpolatesUpTo20Points, ()) {
    const int count = anyInteger(2, 20);
    const Points points = anyPoints(count);
    const auto controls = lab08::interpolatingControls(points);
    RC_ASSERT(controls.has_value());
    for (int i = 0; i < count; ++i) {
        RC_ASSERT(glm::distance(deCasteljau(*controls, i / (count - 1.0)), points[i]) < 0.01);
    }
}

bool hasNear(const Image& picture, Pixel center, Color color) {
    for (int i = 0; i < 9; ++i) {
        if (picture[{center.x + i % 3 - 1, center.y + i / 3 - 1}] == color) {
            return true;
        }
    }
    return false;
}

TEST(Lab08, DrawsThePolygonAndBothCurvesInTheirColours) {
    const Image picture = pictureOf(lab, arch);
    EXPECT_EQ((picture[{0, 0}]), colors::green);
    EXPECT_TRUE(hasNear(picture, {200, 250}, colors::red));
    EXPECT_TRUE(hasNear(picture, {300, 250}, colors::blue));   // (r0 + 2·r1 + r2) / 4
    EXPECT_TRUE(hasNear(picture, {200, 175}, colors::black));  // on the parabola through all three
}

Pixel scattered(int i) {
    return {20 + i * 263 % 600, 20 + i * i * 151 % 440};
}

std::string clicks(int count) {
    std::string events;
    for (int i = 0; i < count; ++i) {
        events += fmt::format("click {} {};", scattered(i).x, scattered(i).y);
    }
    return events;
}

TEST(Lab08, TheDrawnCurveMeetsAllOf20Points) {
    const Image picture = pictureOf(lab, clicks(20));
    for (int i = 0; i < 20; ++i) {
        EXPECT_TRUE(hasNear(picture, scattered(i), colors::black)) << i;
    }
}

TEST(Lab08, SaysWhenTheNumbersGiveOut) {
    EXPECT_EQ(outputOf(lab, clicks(20)), "");
    EXPECT_THAT(outputOf(lab, clicks(50)), ::testing::HasSubstr("cannot be trusted"));
    EXPECT_EQ(countPixels(pictureOf(lab, clicks(50)), colors::black), 0);
}

TEST(Lab08, TheRightButtonDragsTheNearestPointAndEscClears) {
    EXPECT_TRUE(samePicture(
        pictureOf(lab, "click 100 400; click 320 460; click 500 400"),
        pictureOf(lab, arch + "down 290 120 right; move 320 460; up 320 460 right; move 9 9")));
    EXPECT_TRUE(
        samePicture(Image({640, 480}, colors::green),
                    pictureOf(lab, arch + "down 9 9 right; key esc; move 50 50; click 5 5 right")));
}

TEST(Lab08, APointDraggedOutOfTheWindowStopsAtItsEdge) {
    const auto draggedTo = [](const std::string& place) {
        return pictureOf(lab, arch + "down 290 120 right; up " + place + " right");
    };
    EXPECT_TRUE(samePicture(draggedTo("639 479"), draggedTo("1270 890")));
    EXPECT_TRUE(samePicture(draggedTo("0 0"), draggedTo("-300 -1")));
    EXPECT_FALSE(samePicture(draggedTo("638 479"), draggedTo("640 479")));
}

TEST(Lab08, EscLeavesEachDemonstration) {
    for (const char* keys :
         {"key i; key esc", "key c; key esc", "key w; key esc", "key b; key esc"}) {
        EXPECT_TRUE(samePicture(Image({640, 480}, colors::green), pictureOf(lab, arch + keys)))
            << keys;
    }
}

TEST(Lab08, ClicksPastTheLimitAddNothing) {
    std::ostringstream console;
    lab08::Model model{.console = console};
    for (int i = 0; i < 30'000; ++i) {
        model.addPoint({i % 640, i / 640});
    }
    EXPECT_EQ(model.points.size(), 2000);
    EXPECT_TRUE(console.str().ends_with("The limit is 2000 points: further clicks add none.\n"));
}

TEST(Lab08, RealWindow) {
    EXPECT_TRUE(windowAgreesWithScript(
        lab, "click 5 5; key esc;" + arch + "down 290 120 right; move 200 50; up 200 50 right"));
}

TEST(Lab08, ReadmeListsTheKeys) {
    EXPECT_TRUE(readmeListsTheKeys(lab, "lab08_bezier/README.md"));
}

}  // namespace
}  // namespace irg::test
