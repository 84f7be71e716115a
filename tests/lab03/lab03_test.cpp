#include <algorithm>
#include <cmath>

#include "lab03_lines/cohen_sutherland.hpp"
#include "raster/bresenham.hpp"
#include "support/properties.hpp"
#include "support/windows.hpp"

namespace irg::test {
namespace {

const Command lab{"lab03_lines"};

/// One pixel for each step along the longer axis, none further than half a pixel from the line.
bool isRightLine(Pixel start, Pixel end) {
    std::vector<Pixel> pixels = bresenham(start, end);
    if (pixels.front() != start) {
        std::ranges::reverse(pixels);
    }
    const int steps = std::max(std::abs(end.x - start.x), std::abs(end.y - start.y));
    bool isRight =
        std::ssize(pixels) == steps + 1 && pixels.front() == start && pixels.back() == end;
    for (int i = 0; isRight && i <= steps; ++i) {
        isRight = 2 * std::abs((pixels[i].x - start.x) * steps - i * (end.x - start.x)) <= steps &&
                  2 * std::abs((pixels[i].y - start.y) * steps - i * (end.y - start.y)) <= steps;
    }
    return isRight && bresenham(end, start) == bresenham(start, end);
}

TEST(Bresenham, EveryShortLineInEveryOctant) {
    for (int x = -12; x <= 12; ++x) {
        for (int y = -12; y <= 12; ++y) {
            EXPECT_TRUE(isRightLine({0, 0}, {x, y})) << x << ", " << y;
        }
    }
}

RC_GTEST_PROP(Bresenham, AnyLongLine, ()) {
    RC_ASSERT(isRightLine(anyPixel(2000), anyPixel(2000)));
}

/// Liang and Barsky's method: the range of t for which start + t·(end - start) is inside.
std::pair<double, double> insideRange(const lab03::Segment& segment, const lab03::Rectangle& area) {
    std::pair range{0.0, 1.0};
    const auto narrow = [&](double from, double to, double least, double most) {
        if (from == to) {
            range.second = from < least || from > most ? -1 : range.second;
            return;
        }
        const double a = (least - from) / (to - from);
        const double b = (most - from) / (to - from);
        range = {std::max(range.first, std::min(a, b)), std::min(range.second, std::max(a, b))};
    };
    narrow(segment.start.x, segment.end.x, area.left, area.right);
    narrow(segment.start.y, segment.end.y, area.top, area.bottom);
    return range;
}

RC_GTEST_PROP(CohenSutherland, AgreesWithLiangBarsky, ()) {
    const int reach = anyInteger(0, 1) == 0 ? 4 : 400;  // small ones meet corners and sides
    const lab03::Rectangle area{-reach / 2, -reach / 4, reach / 2, reach / 2};
    for (int i = 0; i < 20; ++i) {
        const lab03::Segment segment{anyPixel(reach), anyPixel(reach)};
        const auto [enters, leaves] = insideRange(segment, area);
        const auto isAt = [&](Pixel pixel, double t) {
            return std::abs(pixel.x - std::lerp(segment.start.x, segment.end.x, t)) < 0.5001 &&
                   std::abs(pixel.y - std::lerp(segment.start.y, segment.end.y, t)) < 0.5001;
        };
        const auto part = lab03::clip(segment, area);
        RC_ASSERT(part.has_value() == (enters <= leaves));
        if (part) {
            RC_ASSERT(isAt(part->start, enters) && isAt(part->end, leaves));
        }
    }
}

TEST(Lab03, DrawsExactlyBresenhamsPixelsAlsoBetweenTheClicks) {
    Image expected({12, 8}, colors::white);
    for (const Pixel pixel : std::vector<Pixel>{
             {0, 0}, {1, 0}, {2, 1}, {3, 1}, {4, 2}, {5, 2}, {11, 7}, {11, 6}, {10, 5}, {10, 4}}) {
        expected[pixel] = colors::black;
    }
    EXPECT_TRUE(samePicture(expected, pictureOf(lab + Command{"--size", "12x8"},
                                                "click 0 0; click 5 2; click 11 7; move 10 4")));
}

TEST(Lab03, TheControlLineIsFourPixelsToTheRight) {
    const Image picture = pictureOf(
        lab,
        "key k; click 100 100; click 200 100; click 300 300; click 300 200; click 9 9; click 9 9");
    EXPECT_EQ((picture[{150, 104}]), colors::red);  // heading east, right is down
    EXPECT_EQ((picture[{304, 250}]), colors::red);  // heading north, right is east
    EXPECT_NEAR(countPixels(picture, colors::red), 200, 2);
}

TEST(Lab03, ClippingCutsOurLinesButNotTheControlLines) {
    const Image picture =
        pictureOf(lab, "key o; key k; click 0 200; click 639 200; click 0 10; click 639 10");
    EXPECT_EQ(countPixels(picture, colors::black), 320);
    EXPECT_EQ((picture[{160, 200}]), colors::black);
    EXPECT_NEAR(countPixels(picture, colors::red), 2 * 640, 2);
    for (const Pixel corner : std::vector<Pixel>{{160, 120}, {479, 120}, {479, 359}, {160, 359}}) {
        EXPECT_EQ(picture[corner], colors::green);
    }
}

TEST(Lab03, RealWindow) {
    EXPECT_TRUE(windowAgreesWithScript(
        lab, "click 30 40; click 600 400; key k; key o; click 500 20; move 200 450"));
}

TEST(Lab03, ReadmeListsTheKeys) {
    EXPECT_TRUE(readmeListsTheKeys(lab, "lab03_lines/README.md"));
}

}  // namespace
}  // namespace irg::test
