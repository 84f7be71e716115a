// Files written for other programs, or copied from a book.

#include <gmock/gmock.h>

#include <chrono>
#include <cmath>
#include <string>
#include <tuple>
#include <vector>

#include "lab11_fractals/ifs/extras/paint.hpp"
#include "lab11_fractals/ifs/reader/reader.hpp"
#include "lab11_fractals/lsystem/demos/word_start.hpp"
#include "lab11_fractals/lsystem/extras/good_depth.hpp"
#include "lab11_fractals/lsystem/extras/growth.hpp"
#include "lab11_fractals/lsystem/fast/fractint_turtle.hpp"
#include "lab11_fractals/lsystem/reader/reader.hpp"
#include "support/resaved.hpp"
#include "support/windows.hpp"

namespace irg::test {
namespace {

using namespace lab11;
using lsystem::Figure;
using lsystem::Rules;
using ::testing::HasSubstr;
using ::testing::IsEmpty;

const Command lab{"lab11_fractals", "lsystem"};

std::string fileNamed(const std::string& name) {
    return sourcePath("tests/lab11/files/" + name).string();
}

template <class System>
System firstOf(const std::vector<Entry<System>>& entries) {
    if (const auto& refusal = entries.at(0).refusal) {
        throw InputError(*refusal);
    }
    return entries[0].system;
}

Figure read(const std::string& text) {
    return firstOf(lsystem::readEntries(TextFile("f", text)));
}

ifs::System readIfs(const std::string& text) {
    return firstOf(ifs::readEntries(TextFile("f", text)));
}

TEST(OtherFormats, EachNotationGivesKochsSnowflake) {
    const ScratchFolder folder;
    const std::string plain = "axiom F++F++F\nF -> F-F++F-F\nangle 60\ndepth 3\n";
    const Image lying = pictureOf(lab + Command{folder.write("a.txt", plain)});
    EXPECT_TRUE(samePicture(lying, pictureOf(lab + Command{fileNamed("l-semicolon.txt")})));
    EXPECT_TRUE(
        samePicture(lying, pictureOf(lab + Command{fileNamed("l-fractint.l"), "--depth", "3"})));
    EXPECT_TRUE(samePicture(pictureOf(lab + Command{folder.write("b.txt", plain + "heading 90")}),
                            pictureOf(lab + Command{fileNamed("l-abop.txt")})));
}

TEST(OtherFormats, ACommentIsNeverSilentlyDrawn) {
    for (const std::string comment :
         {" ; Four parts", ";Four", " ; 4", " // Go left, G=GG", " /* First */", " % Four", ";",
          "; angle is Fixed", "\n; F=FF", "\n// First, F=FF", "\n;======"}) {
        const Figure system = read("axiom F ; Go on\nangle 60 ; 360/6\nF=F+F" + comment);
        EXPECT_EQ(system.rules, (Rules{{'F', "F+F"}})) << comment;
        EXPECT_EQ(system.axiom, "F");
        EXPECT_THAT(system.warnings, IsEmpty());
    }
    for (const std::string doubtful : {" Four parts", " -- Go left", " ; F-F", ";F"}) {
        EXPECT_THAT(read("axiom F\nangle 60\nF=F+F" + doubtful).warnings.at(0),
                    HasSubstr("f:3: all of"));
    }
}

TEST(OtherFormats, SignsThatAreSymbolsStaySo) {
    const Figure system = read("axiom F;n\nangle 9\ndepth 1\n; -> F;F\nn=3\np -> {F,F}:1");
    EXPECT_EQ(system.axiom, "F;n");
    EXPECT_EQ(system.rules, (Rules{{';', "F;F"}, {'n', "3"}, {'p', "{F,F}:1"}}));
    EXPECT_THAT(system.warnings, IsEmpty());
}

TEST(OtherFormats, TwoRulesOnALineAreBothReadOrRefused) {
    const Rules both{{'X', "F[+X][-X]"}, {'F', "FF"}};
    EXPECT_EQ(lsystem::readSystem(TextFile::read(fileNamed("l-two-rules.txt"))).rules, both);
    EXPECT_EQ(read("axiom X; angle 30\nX -> F[+X][-X]; F → FF").rules, both);
    for (const std::string line : {"X=F F=FF", "X=F ; F=FF", "X→F F→FF", "X=F\tF=>FF"}) {
        EXPECT_THAT(errorOf([&] { read(line); }), HasSubstr("f:1: an arrow stands")) << line;
    }
}

TEST(OtherFormats, TurnsInSpaceAreWarnedOf) {
    const Outcome outcome = runProgram(lab + Command{fileNamed("l-3d.txt"), "--out", "a.ppm"});
    EXPECT_EQ(outcome.status, 0);
    EXPECT_THAT(outcome.errors, HasSubstr("l-3d.txt:2: turns in space"));
}

TEST(OtherFormats, TheBooksCaptionsHaveABareAxiomAndTwoKindsOfEdge) {
    const Figure system = read("n=10, δ=90◦\nFl\nFl→Fl+Fr+\nF_r→−F_l−F_r");
    EXPECT_EQ(system.depth, 10);
    EXPECT_EQ(read("n = 10 δ = 90°\nFl\nrules: Fl→Fl+Fr+, Fr→-Fl-Fr"), system);
    EXPECT_EQ(lsystem::wordStart(system, 2, 99), "L+R++-L-R+");
    EXPECT_EQ(lsystem::growthOf(system, 10).segments, 1024);
}

TEST(OtherFormats, StochasticRulesAreChosenByTheirProbabilitiesAndTheSeed) {
    const std::string head = "δ=20\nω: " + std::string(4000, 'F') + "\n";
    Figure system = read(head + "p1: F → A : .25\np2: F → B : 3/4");
    for (const char* const rules : {"F -.25-> A\nF -.75-> B", "F (0.25) → A\nF (0.75) → B",
                                    "F →(0.25) A\nF →(.75) B", "p₁ : F .25 −→ A\nF 0.75→ B"}) {
        EXPECT_EQ(read(head + rules).choices, system.choices) << rules;
    }
    const std::string word = lsystem::wordStart(system, 1, 4000);
    EXPECT_NEAR(std::ranges::count(word, 'A'), 1000, 110);  // four standard deviations
    EXPECT_EQ(lsystem::wordStart(system, 2, 4000), word);   // later generations keep the choices
    system.seed = 2;
    EXPECT_NE(lsystem::wordStart(system, 1, 4000), word);
    EXPECT_THAT(errorOf([&] { read(head + "F → A : .5\nF → B : .4"); }),
                HasSubstr("f:3: the probabilities for F sum to 0.9"));
}

TEST(Fractint, TheTurtleObeysEveryCommand) {
    const auto endOf = [](const std::string& axiom, int turns = 4) {
        const Figure system =
            read("a {\nangle " + std::to_string(turns) + "\naxiom " + axiom + "}");
        lsystem::FractintTurtle turtle(system);
        Point end;
        for (const char symbol : system.axiom) {
            end = turtle.obey(symbol).value_or(lsystem::Segment{end, end}).to;
        }
        return std::tuple(std::round(end.x * 100), std::round(end.y * 100), turtle.ink());
    };
    const std::vector<std::tuple<std::string, double, double>> cases{{"f+F", 100, 100},
                                                                     {"g-fG", 100, -100},
                                                                     {"!+f!+f", 100, -100},
                                                                     {"|f", -100, 0},
                                                                     {"\\30d", 87, 50},
                                                                     {"m/90D", 100, -100},
                                                                     {"!\\90d", 0, -100},
                                                                     {"+d\\90f", 100, 100},
                                                                     {"@2f@.25f", 250, 0},
                                                                     {"@i4f", 25, 0},
                                                                     {"@q9f", 300, 0},
                                                                     {"@IQ4f@qi4f", 75, 0},
                                                                     {"[@2!c1\\9+]+fd", 100, 100}};
    for (const auto& [axiom, x, y] : cases) {
        EXPECT_EQ(endOf(axiom), std::tuple(x, y, colors::black)) << axiom;
    }
    EXPECT_EQ(endOf("|f", 3), std::tuple(-50.0, 87.0, colors::black));
    EXPECT_EQ(endOf("c2<5>3f"), endOf("C4f"));
    EXPECT_NE(endOf("c4f"), endOf("c2f"));
}

TEST(Fractint, RulesJoinAndLeaveNumbersAlone) {
    const std::string text =
        "{ About\nit }\nOld one ; {\n{\nANGLE=8\nAxiom q\nq=[@q2 ; first\nQ=f]g#\n2=f\n}\n\x1A";
    const Figure system = read(text);
    EXPECT_EQ(system.angle, 45);
    EXPECT_EQ(system.spelled(lsystem::wordStart(system, 3, 99)), "[@Q2F]f#");
    for (const auto& [how, bytes] : resavedForms("a {\nAngle 6\nAxiom F\nF=F+F\n}\n")) {
        if (how != "UTF-8 comments") {  // there a # touches the word, and so is a symbol
            EXPECT_EQ(read(bytes).rules, (Rules{{'F', "F+F"}})) << how;
        }
    }
}

TEST(Fractint, NamesTheLineAndTheCause) {
    for (const auto& [text, message] : std::vector<std::pair<std::string, std::string>>{
             {"a {\naxiom f", "f:1: the entry 'a' has no end"},
             {"a {\naxiom f+f\n}", "f:1: the entry has no angle"},
             {"a {\nangle 4\n}", "f:1: the entry has no axiom"},
             {"a {\naxiom @i0f\n}", "f:2: cannot obey '@I0'"},
             {"a {\naxiom f\nf=ff x=f\n}", "f:3: an = stands"},
             {"a {\naxiom f\nc=f\n}", "f:3: C is a command"},
             {"a {\naxiom f]\n}", "f:2: unmatched bracket"},
             {"a {\naxiom g\n}", "f:1: no generation draws"}}) {
        const std::string file = text;
        EXPECT_THAT(errorOf([&] { read(file); }), HasSubstr(message));
    }
    EXPECT_THAT(errorOf([] { readIfs("a {\n.5 0 0 .5 0 0 1 1\n}"); }),
                HasSubstr("f:2: the row has 8"));
    EXPECT_THAT(errorOf([] { readIfs("a {\n2 0 0 2 1 0 1\n}"); }), HasSubstr("diverges"));
    EXPECT_THAT(errorOf([] { readIfs("a {\n0 0 0 0 1 0 0\n}"); }), HasSubstr("sum to 0"));
}

TEST(Fractint, TheChosenDepthIsTheLastWithSegmentsOfSomePixels) {
    // The snowflake is 3ⁿ·2/√3 steps high, in 441 pixels: 4.7 to a step at 4, and 1.6 at 5.
    EXPECT_EQ(lsystem::goodDepth(read("a {\nangle 6\naxiom f++f++f\nf=f-f++f-f\n}")), 4);
}

TEST(Fractint, TheOptionAndTheKeysChooseAmongTheEntriesThatCanBeDrawn) {
    const ScratchFolder folder;
    const Command all =
        Command{"lab11_fractals", "ifs", "--points", "500"} +
        Command{folder.write("a.ifs",
                             "Bush (3D) {\n1 2 3\n}\nLine {\n.5,0,0,.5,0,0\n.5,0,0,.5,1,0\n}\n"
                             "Dust {\n.3 0 0 .3\n0 0 5\n.3 0 0 .3 1 1 5 }")};
    const Image dust = pictureOf(all + Command{"--entry", "dUST"});
    EXPECT_GT(countDifferences(dust, pictureOf(all)), 100);
    EXPECT_TRUE(samePicture(dust, pictureOf(all, "key n 3")));
    const auto errorsOf = [&](const Command& more) {
        return runProgram(all + more + Command{"--out", "a.ppm"}).errors;
    };
    EXPECT_THAT(errorsOf({}), HasSubstr("a.ifs:1: 'Bush (3D)' is a 3D system"));
    EXPECT_THAT(errorsOf({"--entry", "bush"}), HasSubstr("is a 3D system"));
    EXPECT_THAT(errorsOf({"--entry", "x"}), HasSubstr("expected one of Bush (3D), Line, Dust"));
}

TEST(Fractint, AnIfsIsFittedAndGivenTimeToSettle) {
    const Image picture = pictureOf({"lab11_fractals", "ifs", fileNamed("i-fractint.ifs")});
    const auto inkIn = [&](int left, int top) {
        int count = 0;
        for (int i = 0; i < 290 * 290; ++i) {
            count += picture[{left + i % 290, top + i / 290}] == colors::black ? 1 : 0;
        }
        return count;
    };
    EXPECT_EQ(inkIn(310, 0), 0);  // Sierpiński's triangle leaves one quarter empty
    EXPECT_GT(std::min({inkIn(0, 0), inkIn(0, 310), inkIn(310, 310)}), 5000);
    EXPECT_EQ(readIfs("a {\n.9 0 0 .9 1 0 1\n}").limit, 110);  // 0.9¹¹⁰ is the first under 1e-5
}

TEST(Ifs, AWindowGetsThePointsAsTheyComeAndTheSamePictureInTheEnd) {
    for (const Engine engine : {Engine::Fast, Engine::Reference}) {
        ifs::Viewer model{.scene = {{.size = {600, 600}}}, .pointsNumber = 20'000};
        model.scene.engine = engine;
        model.open({});
        Painter painter;
        const auto request = [&] {
            painter.request({600, 600},
                            [scene = model.scene](Canvas& canvas) { paint(scene, canvas); });
        };
        request();
        const Image unwatched = painter.finish();
        *model.scene.isWatched = true;
        request();
        EXPECT_TRUE(samePicture(unwatched, painter.finish()));

        // Of a game of many seconds, the first sight is white paper with a few points.
        model.scene.system.pointsNumber = ifs::mostPoints;
        model.scene.system.limit = ifs::highestLimit;
        Painter fresh;
        fresh.request({600, 600}, [scene = model.scene](Canvas& canvas) { paint(scene, canvas); });
        Color corner;
        while (corner != colors::white && !fresh.advance(std::chrono::milliseconds(5))) {
            fresh.look([&](const Image& picture) { corner = picture[{0, 599}]; });
        }
        EXPECT_TRUE(fresh.isBusy());
    }
}

}  // namespace
}  // namespace irg::test
