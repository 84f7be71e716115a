#include "lab11_fractals/mandelbrot/demos/demos.hpp"

#include <gmock/gmock.h>

#include "lab11_fractals/ifs/demos/frames.hpp"
#include "lab11_fractals/ifs/demos/function_colors.hpp"
#include "lab11_fractals/lsystem/demos/generations.hpp"
#include "lab11_fractals/lsystem/demos/turtle_walk.hpp"
#include "lab11_fractals/mandelbrot/divergence.hpp"
#include "support/windows.hpp"

namespace irg::test {
namespace {

using namespace lab11;
using ::testing::HasSubstr;

const Command lab{"lab11_fractals"};

/// The first view, with pixels exactly 0.05 apart.
const mandelbrot::Scene smallScene{.model = {.size = {61, 49}}};

std::string orbitAt(Pixel pointer) {
    return mandelbrot::Demos{.showsOrbit = true}
        .sketch(smallScene, pointer)
        .annotations.notes.at(0)
        .text;
}

TEST(Demos, TheOrbitHasTheValuesThatTheAnswersGive) {
    // (0.5 + 0.5i)² + c = 0.5 + i, then -0.25 + 1.5i, then -1.6875 - 0.25i.
    EXPECT_THAT(orbitAt({50, 14}), HasSubstr("3 -0.250 + 1.500i  1.521\n"));
    EXPECT_THAT(orbitAt({50, 14}), HasSubstr("|z| > 2, so n = 5"));
    // The fixed point for c = -0.5 is (1 - √3)/2.
    EXPECT_THAT(orbitAt({30, 24}), HasSubstr("128 -0.366 + 0.000i  0.366\nstill inside"));
    EXPECT_EQ(mandelbrot::divergenceTest({-0.75, 0.01}, 10'000), 315);
    EXPECT_EQ(mandelbrot::divergenceTest({-0.75, 0.001}, 10'000), 3143);
}

TEST(Demos, AnOrbitIsLabelledUpToTheValueThatLeaves) {
    std::vector<std::string> labels;
    const Sketch sketch = mandelbrot::Demos{.showsOrbit = true}.sketch(smallScene, {50, 14});
    for (const auto& label : sketch.annotations.labels) {
        labels.push_back(label.text);
    }
    EXPECT_THAT(labels, ::testing::ElementsAre("z0", "z1", "z2", "z3", "z4", "z5"));
}

TEST(Demos, TheAxesCrossAtZero) {
    const irg::Sketch sketch = mandelbrot::Demos{.showsAxes = true}.sketch(smallScene, {20, 14});
    EXPECT_NEAR(sketch.shapes.at(0).points.at(0).y, 24, 1e-9);
    EXPECT_NEAR(sketch.shapes.at(1).points.at(0).x, 40, 1e-9);
    EXPECT_THAT(sketch.annotations.notes.back().text, HasSubstr("x = 20, y = 34\n-1.000 + 0.500i"));
}

TEST(Demos, LateEscapesAreTheDifferenceBetweenTwoLimits) {
    const Command small = lab + Command{"--size", "61x49", "--limit"};
    const Image marked = pictureOf(small + Command{"16"}, "key m");
    EXPECT_GT(countPixels(marked, colors::red), 50);
    EXPECT_EQ(countPixels(marked, colors::white),
              countPixels(pictureOf(small + Command{"16"}), colors::white));
    EXPECT_EQ(countPixels(marked, colors::black),
              countPixels(pictureOf(small + Command{"256"}), colors::black));
}

TEST(Demos, EachCornerOfTheTriangleHasItsFunctionsColour) {
    for (const std::string events : {"key c", "key c; key r"}) {
        const Image picture =
            pictureOf(lab + Command{"ifs", "sierpinski-triangle.txt", "--limit", "2"}, events);
        EXPECT_EQ((picture[{40, 599 - 55}]), ifs::inks[0].color);              // (0, 0)
        EXPECT_EQ((picture[{40 + 260, 599 - 55}]), ifs::inks[1].color);        // (1/2, 0)
        EXPECT_EQ((picture[{40 + 130, 599 - 55 - 225}]), ifs::inks[2].color);  // (1/4, √3/4)
    }
}

TEST(Demos, AFrameShrinksAsItsFunctionSays) {
    ifs::Viewer model{.scene = {{.size = {600, 600}}}};
    model.open("sierpinski-triangle.txt");
    irg::Sketch sketch;
    addFrames(sketch, model.scene);
    const auto widthOf = [&](std::size_t i) {
        const irg::Path& frame = sketch.shapes.at(3 * i).points;  // a dot of two shapes follows it
        return frame[1].x - frame[0].x;
    };
    EXPECT_NEAR(widthOf(0), 520, 6);
    EXPECT_NEAR(widthOf(3), widthOf(0) / 2, 1);
}

TEST(Demos, TheGenerationsListTheirWords) {
    lsystem::Viewer model{.scene = {.size = {640, 480}}};
    model.open("dragon.txt", 2);
    const Annotations text = captionsOfGenerations(model.scene).annotations;
    EXPECT_THAT(text.notes.at(0).text, HasSubstr("\n0: F\n1: F+G\n2: F+G+F-G"));
    EXPECT_EQ(text.labels.at(2).text, "2: 4 segments");
}

TEST(Demos, TheTurtleStepsWithinItsWordAndShowsItsStack) {
    lsystem::Viewer model{.scene = {.size = {640, 480}}};
    model.open("plant-1.txt", 1);  // F[+F]F[-F]F
    lsystem::TurtleWalk walk;
    const auto noteAfter = [&](int steps) {
        for (int i = 0; i < std::abs(steps); ++i) {
            walk.step(model.scene, steps);
        }
        return walk.sketch(model.scene).annotations.notes.at(0).text;
    };
    EXPECT_THAT(noteAfter(-3), HasSubstr("next: step and draw\nsymbols read: 0 of 11"));
    EXPECT_THAT(noteAfter(4), HasSubstr("next: pop\nsymbols read: 4 of 11\non the stack: 1"));
    EXPECT_THAT(noteAfter(99), HasSubstr("next: the end\nsymbols read: 11 of 11\non the stack: 0"));
}

TEST(Demos, AQuestionOpensItsOwnSubcommandWhicheverIsNamed) {
    const Image alone = pictureOf(lab + Command{"--question", "12"});
    EXPECT_EQ(alone.size().height, 600);
    EXPECT_TRUE(samePicture(alone, pictureOf(lab + Command{"ifs", "--question", "12"})));
    EXPECT_TRUE(samePicture(alone, pictureOf(lab + Command{"--question", "12", "lsystem"})));
}

TEST(Demos, AllSurviveAPictureOfOnePixel) {
    for (const char* const subcommand : {"mandelbrot", "ifs", "lsystem"}) {
        const std::string events = "key o; key a; key l; key w; key f; key t; shot t.ppm; key g";
        EXPECT_EQ(pictureOf(lab + Command{subcommand, "--size", "1x1"}, events).size(),
                  (Size{1, 1}));
    }
}

}  // namespace
}  // namespace irg::test
