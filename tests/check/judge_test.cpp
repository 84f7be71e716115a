// The readers and the comparisons, with no program running.

#include <gmock/gmock.h>

#include "support/properties.hpp"
#include "support/resaved.hpp"
#include "tools/check/exam/recording.hpp"
#include "tools/check/input/batch_reader.hpp"
#include "tools/check/input/check_reader.hpp"
#include "tools/check/judge/console.hpp"
#include "tools/check/report/plain_text.hpp"

namespace {

using namespace check;
using namespace irg::test;
using irg::Color;
using irg::Image;
using irg::Pixel;
using testing::ElementsAre;
using testing::HasSubstr;

const std::string head = "title A lab\nprogram lab03_lines\n";

Lab labOf(const std::string& text) {
    return readChecks(irg::TextFile("my.check", text), {});
}

std::vector<Submission> batchOf(const std::string& text) {
    return readBatch(irg::TextFile("list", text), {});
}

TEST(CheckFile, ReadsTheSameHoweverItIsSaved) {
    for (const Resaved& form :
         resavedForms(head + "allow on\n  key k\ncheck one 3 Lines\n  click 10 20; key o 2\n"
                             "  prefer shapes message: Mind the gap\n")) {
        SCOPED_TRACE(form.how);
        const Lab lab = labOf(form.bytes);
        EXPECT_EQ(lab.allowances.at(1).events.size(), 2U);
        const std::vector<Step>& steps = lab.checks.at(0).steps;
        ASSERT_EQ(steps.size(), 7U);
        EXPECT_TRUE((std::get<irg::Event>(steps[0]) == irg::Event(irg::MouseDown{{10, 20}})));
        EXPECT_FALSE(std::get<Expectation>(steps[6]).isRequired);
        EXPECT_EQ(std::get<Expectation>(steps[6]).comparisons.at(1)->name, "message");
    }
}

TEST(CheckFile, ErrorsNameTheLineAndTheCause) {
    for (const auto& row : std::vector<std::array<std::string, 2>>{
             {"", ": expected a 'title'"},
             {"key k\n", ":3: events belong after"},
             {"expect shapes\n", ":3: 'expect' belongs after 'check'"},
             {"check one\n", ":3: got 'check one'; expected 'check NAME SECTION TITLE'"},
             {"ignore 1 2 3 4\n", ":3: got 'ignore 1 2 3 4'"},
             {"file nothing.obj\n", ":3: there is no file"},
             {"check a 1 A\nkey k\n", ":3: this check does not end with"},
             {"check a 1 A\nexpect shape\n", ":4: unknown comparison 'shape'"},
             {"check a 1 A\ntype quit\n", ":4: only a console lab"},
             {"check a 1 A\nkey k 9999\n", ":4: there are more events"},
             {"check a 1 A\nunless b\nexpect exit\n", ":3: its 'unless' names 'b'"},
             {"check a 1 A\nexpect exit\ncheck a 1 A\n", ":5: there is already a check"},
             {"check a 1 A\nif dark: Light it.\n", ":4: 'if' belongs right after"},
             {"check a 1 A\nexpect exit\nwhen dark: Light it.\n", ":5: unknown symptom 'dark'"},
             {"check a 1 A\nafter a\n", ":4: there is no earlier check"},
             {"deviation size\n", ":3: unknown deviation 'size'"},
             {"deviation eye b\ncheck a 1 A\nexpect exit\n", "a 'deviation' names 'b'"},
             {"swappable k next\n", ":3: 'next' is not a key"},
             {"console\ncheck a 1 A\nexpect shapes\n", ":5: 'shapes' needs a window"}}) {
        EXPECT_THAT(errorOf([&] { labOf(head + row[0]); }), HasSubstr(row[1]));
    }
}

TEST(BatchFile, TakesColonsTabsAndQuotedCells) {
    const auto batch = batchOf(
        "Horvat, Ana: java -cp a:b Lab '{file}' -x\n"
        "\"Ivo \"\"I\"\"\"\t\"\"\"my lab\"\" x\"\t\t\n");
    EXPECT_EQ(batch.at(0).name, "Horvat, Ana");
    EXPECT_THAT(batch[0].commandFor("a $b"),
                ElementsAre("sh", "-c", "java -cp a:b Lab \"$1\" -x", "sh", "a $b"));
    EXPECT_EQ(batch.at(1).name, "Ivo \"I\"");
    EXPECT_EQ(batch[1].commandFor("f").at(2), "\"my lab\" x \"$1\"");
}

TEST(BatchFile, TellsNamesAndCommentsAsTheirWriterMeantThem) {
    for (const auto& row : std::vector<std::array<std::string, 3>>{
             {"Tue 10:15 Ana\t./lab", "Tue 10:15 Ana", "./lab"},
             {"Tue 10:15 Ana: ./lab", "Tue 10:15 Ana", "./lab"},
             {"\"Lab 3: Ana\"\t./lab", "Lab 3: Ana", "./lab"},
             {"A:1\tjava -cp a:b", "A:1", "java -cp a:b"},
             {"Ana:./lab\tx", "Ana", "./lab\tx"},
             {"Ana\t: lab\t# late", "Ana", "lab"},
             {"Group 1:2d/lab", "Group 1", "2d/lab"},
             {"Ana: sh ana-c#/lab.sh # it's late", "Ana", "sh ana-c#/lab.sh"},
             {"Ana: lab \"no #5\" 'and #6' #7", "Ana", "lab \"no #5\" 'and #6'"},
             {"O'Neil #2: lab # it's late", "O'Neil #2", "lab"}}) {
        const Submission read = batchOf("  # Tue: all\n" + row[0]).at(0);
        EXPECT_EQ(read.name, row[1]);
        EXPECT_EQ(read.shellCommand, row[2]);
    }
}

TEST(CheckFile, HintsGoBySymptomOrByTheOlderWords) {
    const Lab lab = labOf(head +
                          "console\ncheck a 1 A\nexpect inside\nwhen said-outside: Typed.\n"
                          "when silent: Never.\nif said to be outside: Old.\nif dark: Never.\n");
    Reference reference(lab);
    EXPECT_THAT(judgeRecording(lab, lab.checks[0], reference, {{}, {.output = "izvan"}}).hint,
                testing::EndsWith("outside. Typed. Old."));
}

TEST(BatchFile, GivesEachProgramItsSettings) {
    const auto batch = batchOf(
        "Ana: ./lab{task}\n  --input otvori {file}\n  --point 't: {x}\\n{y}\\n{z}!'\n  --key ESC "
        "q\n"
        "Ivo: ./lab\n  --file C:\\moji modeli\\a.obj\n"
        "--Eva--: ./lab {task}\n  --tasks a, b\n");
    EXPECT_EQ(batch.at(0).commandFor("f", 2).at(2), "./lab3");
    EXPECT_THAT(batch[0].inputFor("f", 0), ElementsAre("otvori f"));
    EXPECT_EQ(batch[0].settings.point.value().before, "t: ");
    EXPECT_EQ(batch[0].settings.point.value().between, "\n");
    EXPECT_EQ(batch[0].settings.keys.at("esc").name(), "q");
    EXPECT_EQ(batch.at(1).settings.file.string(), "C:\\moji modeli\\a.obj");
    EXPECT_EQ(batch[1].commandFor("f").at(2), "./lab");
    EXPECT_TRUE(batch[1].settings.input.empty());
    EXPECT_EQ(batch.at(2).commandFor("", 1).at(2), "./lab b");
    for (const auto& row : std::vector<std::array<std::string, 2>>{
             {"--input a\n", ":1: a setting belongs below"},
             {"A: a\n--key n\n", ":2: expected '--key MANUAL OWN'"},
             {"A: a\n--key n next\n", ":2: --key: 'next' is not a key"},
             {"A: a\n--point {x} {z}\n", ":2: --point: got"}}) {
        EXPECT_THAT(errorOf([&] { batchOf(row[0]); }), HasSubstr(row[1]));
    }
}

TEST(BatchFile, RefusesWhatItWouldHaveToGuess) {
    EXPECT_THAT(errorOf([] { batchOf("Ana,./lab\n"); }), HasSubstr("list:1: got 'Ana,./lab'"));
    EXPECT_THAT(errorOf([] { batchOf("Ana: a\nAna: b\n"); }),
                HasSubstr(":2: 'Ana' is listed twice"));
    EXPECT_THAT(errorOf([] {
                    batchOf(
                        "\xc8"
                        "edo: a\n");
                }),
                HasSubstr("save the file as UTF-8"));
    EXPECT_THAT(errorOf([] { batchOf("# nobody\n"); }), HasSubstr("empty"));
}

TEST(Wording, IsUnderstoodOrLeftAlone) {
    EXPECT_EQ(placeNamedIn("Točka (1, 2) je UNUTAR tijela.\nUnos: "), Place::Inside);
    EXPECT_EQ(placeNamedIn("tocka je na obodu"), Place::Boundary);
    EXPECT_EQ(placeNamedIn("The point is on the edge"), Place::Boundary);
    EXPECT_EQ(placeNamedIn("izvan\nunutar, na bridu ili izvan?"), Place::Outside);
    for (const char* text :
         {"Tocka nije unutar poligona", "inside: false", "ne nalazi se u tijelu", "not inside",
          "edge 1: above\noutside", "outside the boundary", "nije unutar, nego je izvan"}) {
        EXPECT_EQ(placeNamedIn(text), Place::Outside) << text;
    }
    for (const char* text :
         {"je na poligonu", "NA TIJELU", "na površini", "(3, 4): edge", "on the polygon",
          "at edge (3, 4)", "Point is at the edge of it", "rub poligona",
          "(3, 4): edge of the polygon", "nije unutar, vec na bridu"}) {
        EXPECT_EQ(placeNamedIn(text), Place::Boundary) << text;
    }
    for (const char* unclear : {"nije izvan", "nije na bridu", "ispod brida", "nije rub poligona",
                                "inside or on the edge", "innen", "advanced"}) {
        EXPECT_EQ(placeNamedIn(unclear), std::nullopt) << unclear;
        EXPECT_EQ(comparePlace(Place::Inside, unclear).verdict, Verdict::Look);
    }
    EXPECT_EQ(comparePlace(Place::Inside, "\n").verdict, Verdict::Fail);
}

TEST(Wording, AModelMayComeInAnyOrderAndLocale) {
    const auto verdictOn = [](const std::string& text) {
        const Observation ours{.output = "v 0 0 0\nv 0.5 0 0\nv 0 1 0\nf 1 2 3\n"};
        return compareModel({ours, {.output = text}, {}, {}}).verdict;
    };
    const std::string vertices = "> v 0,500 -0,0 0\nv 0 0 0\nv 0 1.0 0\n";
    EXPECT_EQ(verdictOn(vertices + "f 1 3 2\n"), Verdict::Pass);
    EXPECT_EQ(verdictOn(vertices + "f 1 2 3\n"), Verdict::Fail);
    EXPECT_EQ(verdictOn(vertices + "f 0 2 1\n"), Verdict::Fail);
}

TEST(Wording, NumbersAreFoundAmongNamesAndInAnyLocale) {
    const auto verdictOn = [](const std::string& text) {
        return compareNumbers({{.output = "3.5 -1.5 0"}, {.output = text}, {}, {}}).verdict;
    };
    for (const char* right :
         {"[3.5,-1.5,0]", "x1 = 3,500\nx2 = -1,500\nx3 = -0,000", "3.5i-1.5j+0k",
          "x[0]=3.4999 x[1]=-1.5 x[2]=1.1E-16", "1. 2. 3.\n[3.50]\n[-1.50]\n[0.00]"}) {
        EXPECT_EQ(verdictOn(right), Verdict::Pass) << right;
    }
    for (const char* wrong : {"", "3.5 1.5 0", "-1.5 3.5 0", "3.5 -1.5", "3.5 7 -1.5 0",
                              "3.52 -1.5 0", "3.5 -1.5 1e"}) {
        EXPECT_EQ(verdictOn(wrong), Verdict::Fail) << wrong;
    }
}

TEST(Wording, TheErrorLineIsTheProgramsOwn) {
    EXPECT_EQ(errorLineOf("libEGL warning: failed\nDobar dan\nGreška: nema datoteke\nerror"),
              "Greška: nema datoteke");
    EXPECT_EQ(errorLineOf("Traceback:\n    raise KeyError(x)\nKeyError: 1\n"), "KeyError: 1");
    EXPECT_EQ(errorLineOf("Unesite tocku:"), "");
    const std::string jogl =
        "Caught handled GLException: EGLGLXDrawableFactory - Could not initialize\n    [0]: "
        "jogamp\n"
        "Caused[0] by GLException: Graphics configuration failed\nBug 1004: Caught: cannot access\n"
        "X11Util.Display: Shutdown (JVM shutdown: true)\n";
    EXPECT_EQ(errorLineOf(jogl), "");
    EXPECT_EQ(lastWordsOf("Zadaj datoteku\n" + jogl), "Zadaj datoteku");
}

TEST(Wording, OnlyAComplaintOfAModelIsAMissedFile) {
    EXPECT_TRUE(missesFile("java.nio.file.NoSuchFileException: a/b.obj", ".obj"));
    EXPECT_TRUE(missesFile("Ne mogu otvoriti kocka.obj", ".obj"));
    EXPECT_FALSE(missesFile("usage: read model.obj", ".obj"));
    EXPECT_FALSE(missesFile("cannot start ./lab6: No such file or directory", ".obj"));
}

TEST(Wording, AWrongModelIsMeasured) {
    const auto hintOn = [](const std::string& text) {
        return compareModel({{.output = "v -1 0 0\nv 1 0 0\n"}, {.output = text}, {}, {}}).hint;
    };
    EXPECT_THAT(hintOn("v 0 0 0\nv 2 0 0\n"),
                testing::EndsWith("it is at (1, 0, 0), and should be at (0, 0, 0)."));
    EXPECT_THAT(
        hintOn("v -2 0 0\nv 2 0 0\n"),
        testing::EndsWith(
            "is (-2, 0, 0). The spans in x, y and z are (4, 0, 0), and should be (2, 0, 0)."));
}

TEST(Output, LosesItsEscapesAndBrokenBytes) {
    EXPECT_EQ(readable("\x1b[1;31mč\x1b[0m\r\n\a\xe8!\x1b["), "č\n\uFFFD!");
}

Image box(Pixel corner, Color ink, Color background) {
    Image image({96, 72}, background);
    for (int y = 0; y < 24; ++y) {
        std::ranges::fill(image.row(corner.y + y).subspan(corner.x, 30), ink);
    }
    return image;
}

Finding findingOf(std::string_view name, const Image& expected, const Image& actual) {
    return judge(*std::ranges::find(comparisons(), name, &Comparison::name),
                 {{expected}, {actual}, {}, {}});
}

const Image redBox = box({20, 12}, irg::colors::red, irg::colors::white);

RC_GTEST_PROP(Pictures, MayBeTwoPixelsOffButNotFive, ()) {
    const Pixel off = anyPixel(8);
    const int far = std::max(std::abs(off.x), std::abs(off.y));
    RC_PRE(far <= 2 || far >= 5);
    const Image moved = box({20 + off.x, 12 + off.y}, irg::colors::red, irg::colors::white);
    for (const char* name : {"shapes", "colours", "shades", "body"}) {
        RC_ASSERT((findingOf(name, redBox, moved).verdict == Verdict::Pass) == (far <= 2));
    }
}

TEST(Pictures, WithinTheSlackAreInDoubtAndTheDistanceIsStated) {
    const auto findingAt = [](int off) {
        const Image moved = box({20 + off, 12}, irg::colors::red, irg::colors::white);
        return judge(comparisons()[0], {{redBox}, {moved}, {}, {.slack = 6}});
    };
    EXPECT_EQ(findingAt(2).verdict, Verdict::Pass);
    EXPECT_EQ(findingAt(5).verdict, Verdict::Look);
    EXPECT_THAT(findingAt(5).hint, HasSubstr("up to 5 pixels"));
    EXPECT_EQ(findingAt(7).verdict, Verdict::Fail);
}

TEST(Pictures, ColoursCountOnlyWhereTheyAreAskedFor) {
    const Image blueOnGrey = box({20, 12}, irg::colors::blue, {90, 90, 90});
    EXPECT_EQ(findingOf("shapes", redBox, blueOnGrey).verdict, Verdict::Pass);
    EXPECT_THAT(findingOf("colours", redBox, blueOnGrey).hint, HasSubstr("should be red is blue"));
    EXPECT_EQ(findingOf("red", redBox, blueOnGrey).verdict, Verdict::Fail);
    EXPECT_EQ(findingOf("background", redBox, blueOnGrey).verdict, Verdict::Fail);
    EXPECT_EQ(findingOf("colours", redBox, box({20, 12}, {170, 20, 30}, {90, 90, 90})).verdict,
              Verdict::Pass);
}

TEST(Pictures, AnEmptyOneNeverPassesForADrawing) {
    const Image empty({96, 72}, irg::colors::white);
    Image dot = empty;
    dot[{40, 40}] = irg::colors::red;
    for (const char* name : {"shapes", "colours", "shades", "body", "cloud"}) {
        EXPECT_EQ(findingOf(name, dot, empty).verdict, Verdict::Fail) << name;
    }
}

TEST(Pictures, AStatusLineOrStripesAreLeftToTheGrader) {
    Image titled = redBox;
    std::ranges::fill(titled.row(4).subspan(5, 60), irg::colors::black);
    EXPECT_EQ(findingOf("colours", redBox, titled).verdict, Verdict::Look);
    Image striped = redBox;
    std::ranges::fill(striped.row(20), irg::colors::black);
    EXPECT_EQ(findingOf("shades", redBox, striped).verdict, Verdict::Look);
}

}  // namespace
