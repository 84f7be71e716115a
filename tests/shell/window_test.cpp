// The shell in a real window, through labs 2 and 8.

#include <gmock/gmock.h>

#include <csignal>

#include "support/windows.hpp"

#ifndef _WIN32

namespace irg::test {
namespace {

const Command triangles{"lab02_triangles"};

TEST(Window, NamesItsModesAndIgnoresCapsLock) {
    RealWindow real(triangles);
    EXPECT_EQ(real.window().title(), "lab02_triangles | red | F1: help");
    real.window().toggleCapsLock();
    real.play("key n");
    EXPECT_TRUE(real.eventually(
        [&] { return real.window().title() == "lab02_triangles | green | F1: help"; }));
}

TEST(Window, PlaysAScriptWithResizesWaitsAndShots) {
    const std::string events =
        "click 5 5; click 90 9; resize 200 100; wait 0.1; move 50 80; shot s.ppm; key f1";
    RealWindow real(triangles + Command{"--do", events});
    EXPECT_TRUE(real.shows(pictureOf(triangles, events)));
    EXPECT_TRUE(
        samePicture(pictureOf(triangles, events + "; key f1"), readPpm(real.folder() / "s.ppm")));
}

TEST(Window, KeepsTheScriptsPointerUntilAClick) {
    const std::string events = "click 5 5; click 90 9; move 50 80";
    RealWindow real(triangles + Command{"--keep-pointer", "--do", events});
    ASSERT_TRUE(real.shows(pictureOf(triangles, events)));
    real.play("move 200 200; key n");
    EXPECT_TRUE(real.shows(pictureOf(triangles, events + "; key n")));
    real.play("click 100 100; move 150 250");
    EXPECT_TRUE(real.shows(pictureOf(triangles, events + "; key n; move 150 250")));
}

TEST(Window, F12NeverOverwrites) {
    RealWindow real(triangles);
    real.play("key f12 2");
    EXPECT_TRUE(real.eventually([&] {
        return real.process().output() ==
               "Saved lab02_triangles.png.\nSaved lab02_triangles-2.png.\n";
    }));
    EXPECT_THAT(contentOf(real.folder() / "lab02_triangles-2.png"),
                ::testing::StartsWith("\x89PNG"));
}

void expectRecordingSurvives(const std::function<void(RealWindow&)>& end, int status) {
    const Command bezier{"lab08_bezier"};
    const std::string events =
        "click 20 150; click 100 20; click 280 170; down 98 25 right; move 150 60; up 160 70 right";
    const Image expected = pictureOf(bezier + Command{"--size", "300x200"}, events);
    RealWindow real(bezier + Command{"--size", "300x200", "--record", "r.txt"});
    real.play(events);
    ASSERT_TRUE(real.shows(expected));
    end(real);
    EXPECT_EQ(real.exitStatus(), status) << real.process().errors();
    EXPECT_TRUE(
        samePicture(expected, pictureOf(bezier + Command{"--script", real.folder() / "r.txt"})));
}

TEST(Recording, SurvivesClosingTheWindow) {
    expectRecordingSurvives([](RealWindow& real) { real.window().askToClose(); }, 0);
}

TEST(Recording, SurvivesCtrlC) {
    expectRecordingSurvives([](RealWindow& real) { real.process().signal(SIGINT); }, 128 + SIGINT);
}

}  // namespace
}  // namespace irg::test

#endif
