#include <gmock/gmock.h>

#include <algorithm>
#include <cmath>
#include <csignal>
#include <cstdlib>

#include "companions/terminal/dots.hpp"
#include "companions/terminal/model.hpp"
#include "image/image_file.hpp"
#include "linalg/to_glm.hpp"
#include "support/programs.hpp"
#include "support/pseudo_terminal.hpp"
#include "system/files.hpp"
#include "text/words.hpp"

namespace irg::test {
namespace {

using ::testing::EndsWith;
using ::testing::HasSubstr;
using Rows = std::vector<std::string>;

const Command cube{"lab06_terminal", "cube.obj"};

Rows rowsOf(std::string_view text) {
    Rows rows;
    for (const std::string_view row : splitAt(text, '\n')) {
        rows.emplace_back(row.substr(0, row.find('\r')));
    }
    return rows;
}

/// The box around the # characters.
Size inkedSize(const Rows& rows) {
    Size size;
    for (const std::string& row : rows) {
        if (row.find('#') != std::string::npos) {
            size = {std::max(size.width, static_cast<int>(row.rfind('#') - row.find('#') + 1)),
                    size.height + 1};
        }
    }
    return size;
}

TEST(Terminal, TurnsAboutZAndAtHalfTheRateAboutX) {
    terminal::Model model{.distance = 0};
    model.advance(1);  // 1.5 radians
    const glm::dvec4 turned = glm::dvec4(1, 0, 0, 1) * toGlm(model.modelView());
    const glm::dvec4 expected(std::cos(1.5), std::sin(1.5) * std::cos(0.75),
                              std::sin(1.5) * std::sin(0.75), 1);
    EXPECT_LT(glm::distance(turned, expected), 1e-12);
}

TEST(Terminal, ClipsAtTheNearPlane) {
    const glm::dvec4 ahead(0, 0, 1, 3);
    const glm::dvec4 behind(0, 0, -3, -1);
    EXPECT_EQ(terminal::clipSegment({ahead, behind}),
              (terminal::Segment{ahead, glm::dvec4(0, 0, -1, 1)}));
    EXPECT_EQ(terminal::clipSegment({behind, behind}), std::nullopt);
    EXPECT_EQ(terminal::clipToNearPlane({ahead, ahead, behind}).size(), 4);
    EXPECT_EQ(terminal::clipToNearPlane({ahead, behind, behind}).size(), 3);
}

TEST(Terminal, TheNearerFaceWinsInEitherOrder) {
    // Two faces that cover the grid and cross in its middle: z = x and z = -x, scaled.
    const auto face = [](double slope) {
        return terminal::Triangle{{{-4, -2, -slope, 1}, {4, -2, slope, 1}, {0, 6, 0, 1}}};
    };
    for (const double first : {0.5, -0.5}) {
        terminal::Rasterizer dots({4, 1});
        dots.fillTriangle(face(first), first > 0 ? 0 : 1);
        dots.fillTriangle(face(-first), first > 0 ? 1 : 0);
        EXPECT_EQ(terminal::asCharacters(dots, {".", "@"}), Rows{"..@@"});
    }
}

TEST(Terminal, BrailleNumbersItsDotsAsUnicodeDoes) {
    terminal::Rasterizer dots({6, 4});
    dots.drawLine({{{-1, 1, 0, 1}, {-1, -1, 0, 1}}});
    dots.drawLine({{{0.5, -1, 0, 1}, {1, -1, 0, 1}}});
    EXPECT_EQ(terminal::asBraille(dots), Rows{"⡇ ⣀"});
}

TEST(Terminal, PrintsPlainFramesIntoAPipe) {
    const std::string text = runProgram(cube + Command{"--size", "80x40", "--frames", "3"}).output;
    ASSERT_EQ(text.size(), 3 * 40 * 81);
    EXPECT_EQ(text.find_first_not_of("# \n"), std::string::npos);
    // The near side is 1/√3 from the cube's centre, and a field of 90° has tan 45° = 1.
    const double half = (1 / std::sqrt(3.0)) / (1.5 - 1 / std::sqrt(3.0));
    const Size first = inkedSize(rowsOf(text.substr(0, text.size() / 3)));
    EXPECT_NEAR(first.height, 40 * half, 1.5);
    EXPECT_NEAR(first.width, 80 * half, 2);
    EXPECT_NE(text.substr(0, text.size() / 3), text.substr(2 * text.size() / 3));
}

TEST(Terminal, OptionsChooseTheModes) {
    const auto inkOf = [](const Command& options, char ink) {
        return std::ranges::count(runProgram(cube + options).output, ink);
    };
    EXPECT_EQ(inkOf({"--char", "o"}, 'o'), inkOf({}, '#'));
    EXPECT_LT(inkOf({"--cull"}, '#'), inkOf({}, '#'));
    EXPECT_EQ(runProgram(cube + Command{"--shaded", "--cull"}).output,
              runProgram(cube + Command{"--shaded"}).output);
    EXPECT_EQ(runProgram(cube + Command{"--char", "\033"}).status, 2);
    EXPECT_EQ(runProgram(cube + Command{"--size", "0x5"}).status, 2);
}

TEST(Terminal, WeightsUndoThePerspectiveAlsoForATriangleThatIsClipped) {
    // With x, y and w = -z of a floor at y = -1, the dot at (x, y) shows the point (x, y, 1) / -y.
    const terminal::Triangle floor{{{-9, -1, 0, -2}, {9, -1, 0, -2}, {0, -1, 0, 30}}};
    const terminal::Rasterizer dots({8, 8});
    for (const Pixel pixel : {Pixel{4, 4}, Pixel{1, 5}, Pixel{7, 7}}) {
        const glm::dvec3 t = dots.weightsAt(pixel, floor);
        const glm::dvec4 point = t.x * floor[0] + t.y * floor[1] + t.z * floor[2];
        const double down = (pixel.y - 3.5) / 4;
        EXPECT_NEAR(point.w, 1 / down, 1e-12);
        EXPECT_NEAR(point.x, (pixel.x - 3.5) / 4 / down, 1e-12);
    }
}

TEST(Terminal, EachOfXtermsColorsIsItsOwnNearest) {
    constexpr std::array<std::uint8_t, 6> levels{0, 95, 135, 175, 215, 255};
    for (int i = 0; i < 216; ++i) {
        EXPECT_EQ(
            terminal::nearestOf256({levels.at(i / 36), levels.at(i / 6 % 6), levels.at(i % 6)}),
            16 + i);
    }
    for (int i = 0; i < 24; ++i) {
        const auto grey = static_cast<std::uint8_t>(8 + 10 * i);
        EXPECT_EQ(terminal::nearestOf256({grey, grey, grey}), 232 + i);
    }
}

/// A square that faces the eye, with its normals toward the light. Its top left quarter is red, its
/// top right white, and the rest black.
std::string writeFlag(const ScratchFolder& folder) {
    Image map({2, 2}, colors::black);
    map[{0, 0}] = {255, 0, 0};
    map[{1, 0}] = colors::white;
    writeImage(map, folder / "flag.png");
    folder.write("flag.mtl", "newmtl flag\nKd 1 1 1\nmap_Kd flag.png\n");
    return folder.write(
        "flag.obj",
        "mtllib flag.mtl\nusemtl flag\nv -1 -1 0\nv 1 -1 0\nv 1 1 0\nv -1 1 0\nvt 0 0\nvt 1 0\n"
        "vt 1 1\nvt 0 1\nvn -1 1.5 1.5\nf 1/1/1 2/2/1 3/3/1 4/4/1\n");
}

TEST(Terminal, ATextureLiesTheRightWayUpAndTheFilesNormalsLightIt) {
    const ScratchFolder folder;
    const Command flag{"lab06_terminal", writeFlag(folder), "--textured", "--size", "8x4"};
    // Red has 0.3 of white's brightness, which is the third of nine characters.
    EXPECT_EQ(runProgram(flag).output, "        \n  --@@  \n  ....  \n        \n");
    folder.write("flag.png", "no picture");
    const Outcome without = runProgram(flag);
    EXPECT_EQ(without.output, "        \n  @@@@  \n  @@@@  \n        \n");
    EXPECT_THAT(without.errors, HasSubstr("cannot read the picture"));
}

TEST(Terminal, WithNoNormalsInTheFileTheyAreAveraged) {
    const terminal::Skin skin(readTexturedObj(sourcePath("models/sphere.obj")));
    const ObjectModel sphere = readTexturedObj(sourcePath("models/sphere.obj")).body;
    const glm::dvec3 t{0.7, 0.2, 0.1};
    for (std::size_t face = 0; face < sphere.faces.size(); ++face) {
        const auto [a, b, c] = sphere.cornersOf(sphere.faces[face]);
        ASSERT_LT(
            glm::distance(skin.normalAt(face, t), glm::normalize(t.x * a + t.y * b + t.z * c)),
            0.02);
    }
}

TEST(Terminal, AWideCharacterFillsTwoCells) {
    std::string text = runProgram(cube + Command{"--char", "漢", "--size", "81x40"}).output;
    for (std::size_t at = 0; (at = text.find("漢")) != std::string::npos;) {
        text.replace(at, 3, "##");
    }
    EXPECT_EQ(text.size(), 40 * 82);
    const Size narrow = inkedSize(rowsOf(runProgram(cube + Command{"--size", "81x40"}).output));
    EXPECT_EQ(inkedSize(rowsOf(text)).height, narrow.height);
    EXPECT_NEAR(inkedSize(rowsOf(text)).width, narrow.width, 2);
    EXPECT_EQ(runProgram(cube + Command{"--char", "\xCC\x81"}).status, 2);  // an accent alone
}

#ifndef _WIN32
/// The last whole frame, without the row that names the keys.
Rows lastFrame(const PseudoTerminal& terminal) {
    const std::string_view output = terminal.output();
    const std::size_t end = output.rfind("\r\n\033[2m");
    const std::size_t start = output.rfind("\033[H", end);
    return end == std::string::npos ? Rows{} : rowsOf(output.substr(start + 3, end - start - 3));
}

bool comesToShow(PseudoTerminal& terminal, std::string_view text) {
    return terminal.eventually([&] { return terminal.output().find(text) != std::string::npos; });
}

TEST(OnATerminal, FollowsItsSizeAndTheShapeOfItsCells) {
    PseudoTerminal terminal(cube,
                            {.ws_row = 31, .ws_col = 100, .ws_xpixel = 1000, .ws_ypixel = 310});
    ASSERT_TRUE(comesToShow(terminal, "q quit"));
    const Size first =
        inkedSize(rowsOf(terminal.output().substr(0, terminal.output().find("q quit"))));
    EXPECT_EQ(first.width, first.height);  // square cells show the cube's side as a square

    terminal.resize({.ws_row = 11, .ws_col = 33});
    EXPECT_TRUE(terminal.eventually(
        [&] { return lastFrame(terminal).size() == 10 && lastFrame(terminal)[0].size() == 33; }));
}

TEST(OnATerminal, AsksForAFileUntilItHasOneAndObeysKeys) {
    PseudoTerminal terminal({"lab06_terminal"}, {.ws_row = 24, .ws_col = 80});
    terminal.type("none.obj\n");
    ASSERT_TRUE(comesToShow(terminal, "none.obj: cannot read"));
    terminal.type("'sphere.obj'\n");
    ASSERT_TRUE(comesToShow(terminal, "q quit"));
    terminal.type("S");
    EXPECT_TRUE(comesToShow(terminal, "@@@"));
    terminal.type("b++++++++++++++++");
    EXPECT_TRUE(comesToShow(terminal, "\xE2\xA3"));
    terminal.type("q");
    EXPECT_EQ(terminal.exitStatus(), 0);
}

TEST(OnATerminal, ThePromptFindsTheHomeFolderAndShippedFoldersAndTexturesHaveColor) {
    const ScratchFolder home;
    writeFlag(home);
    const std::string realHome = homeFolder().string();
    ::setenv("HOME", home.path().c_str(), 1);
    ::setenv("COLORTERM", "truecolor", 1);
    ::unsetenv("NO_COLOR");
    PseudoTerminal mine({"lab06_terminal", "--textured"}, {.ws_row = 24, .ws_col = 80});
    ::setenv("HOME", realHome.c_str(), 1);
    ::unsetenv("COLORTERM");
    mine.type("~/flag.obj\n");
    EXPECT_TRUE(comesToShow(mine, "\033[38;2;255;0;0m\033[48;2;255;0;0m▀"));

    PseudoTerminal shipped({"lab06_terminal"}, {.ws_row = 24, .ws_col = 80});
    shipped.type("motorcycle/motorcycle.obj\n");
    ASSERT_TRUE(comesToShow(shipped, "q quit"));
    shipped.type("t");
    EXPECT_TRUE(comesToShow(shipped, "\033[38;5;"));
}

TEST(OnATerminal, EnterChoosesTheCubeAndTheLastRowNamesTheKeys) {
    PseudoTerminal terminal({"lab06_terminal"}, {.ws_row = 24, .ws_col = 80});
    terminal.type("\n");
    EXPECT_TRUE(comesToShow(
        terminal, "c cull  s shade  t texture  b Braille  + nearer  - farther  p pause  q quit "));
}

TEST(OnATerminal, RestoresItOnEveryExit) {
    const std::vector<std::pair<std::string, int>> exits{
        {"q", 0}, {"\033", 0}, {"\003", 128 + SIGINT}};
    for (const auto& [key, status] : exits) {
        PseudoTerminal terminal(cube, {.ws_row = 24, .ws_col = 80});
        ASSERT_TRUE(comesToShow(terminal, "q quit"));
        EXPECT_FALSE(terminal.echoes());
        terminal.type(key);
        EXPECT_EQ(terminal.exitStatus(), status);
        EXPECT_TRUE(terminal.echoes());
        EXPECT_THAT(terminal.output(),
                    AllOf(HasSubstr("\033[?1049h"), EndsWith("\033[?25h\033[?1049l")));
    }
}
#endif

TEST(Terminal, ReadmeListsTheKeys) {
    EXPECT_TRUE(readmeListsTheKeys({"lab06_terminal"}, "companions/terminal/README.md"));
}

}  // namespace
}  // namespace irg::test
