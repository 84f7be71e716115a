// Week 11, the IFS and the L-system. Small examples are worked out by hand, and the manual's fern
// and a plant are drawn a second way.
#include <fmt/ranges.h>

#include <algorithm>
#include <sstream>

#include "lab11_fractals/ifs/display.hpp"
#include "lab11_fractals/ifs/plain_reader.hpp"
#include "lab11_fractals/lsystem/rewriting.hpp"
#include "lab11_fractals/lsystem/turtle.hpp"

#include "dice.hpp"
#include "pictures.hpp"

namespace learn {
namespace {

using namespace irg;
using namespace lab11;

glm::dvec2 placeOf(Point point) {
    return {point.x, point.y};
}

const std::vector<ifs::Function> fern{{0, 0, 0, 0.16, 0, 0, 0.01},
                                      {0.85, 0.04, -0.04, 0.85, 0, 1.6, 0.85},
                                      {0.2, -0.26, 0.23, 0.22, 0, 1.6, 0.07},
                                      {-0.15, 0.28, 0.26, 0.24, 0, 0.44, 0.07}};

Rows rowsOf(const std::vector<ifs::Function>& functions) {
    Rows table;
    for (const ifs::Function& w : functions) {
        table.push_back({w.a, w.b, w.c, w.d, w.e, w.f, w.probability});
    }
    return table;
}

std::string textOf(const Rows& table, const char* end) {
    std::string text;
    for (const std::vector<double>& row : table) {
        text += fmt::format("{}{}", fmt::join(row, " "), end);
    }
    return text;
}

ifs::System read(const std::string& text) {
    given("the file\n{}", text);
    std::istringstream file(text);
    return ifs::readPlainSystem(file);
}

void expectSystem(const std::string& text, const Rows& head, const Rows& table) {
    const ifs::System system = read(text);
    const Placement& eta = system.placement;
    expect("pointsNumber and limit", glm::dvec2(system.pointsNumber, system.limit), Rows{head[0]});
    expect("η1 to η4", Rows{{eta.eta1, eta.eta2, eta.eta3, eta.eta4}}, Rows{head[1]});
    expect("the table", rowsOf(system.functions), table);
}

void readIfs() {
    const Rows head{{200000, 25}, {80, 300, 60, 0}};
    const std::string start = "200000 # points\n25 # steps\n80 300 # η1 and η2\n60 0\n# 4 rows\n";
    expectSystem(start + textOf(rowsOf(fern), "\n"), head, rowsOf(fern));
    expectSystem(start + textOf(rowsOf(fern), "\r\n") + "\r\n# the end\r\n", head, rowsOf(fern));
    expectSystem(
        "1\n300#3\n-0.5\t12.25\n 1.5 -40.5\n1 2 3 4 5 6 0.25 # 1 of 2\n \t\n-1\t0  0 .5 0 1.6 0.75",
        {{1, 300}, {-0.5, 12.25, 1.5, -40.5}},
        {{1, 2, 3, 4, 5, 6, 0.25}, {-1, 0, 0, 0.5, 0, 1.6, 0.75}});
    for (const int count : {1, 8}) {
        const Rows rows(count, {0.5, 0.1, -0.1, 0.4, 2, 3, 1.0 / count});
        expectSystem(start + textOf(rows, "\n"), head, rows);
    }
    const std::string table = textOf(rowsOf(fern), "\n");
    for (const std::string& text :
         {std::string("200\n25\n80 300\n"), "200\n25\n80\n60 0\n" + table, start + "1 0 0 1 0 0\n",
          start + table + "1 0 0\n", start + table + "1 0 0 one 0 0 0\n"}) {
        expectThrow<std::runtime_error>(
            "std::runtime_error", [&] { return read(text); },
            "A number is missing. Test the stream after each read.");
    }
}

void choosing() {
    const std::vector<ifs::Function> functions{{.probability = 0.125},
                                               {.probability = 0.5},
                                               {.probability = 0},
                                               {.probability = 0.25},
                                               {.probability = 0.1249}};
    const char* sum = "Compare p with the sum so far.";
    const char* start = "An interval includes its start, and not its end.";
    for (const auto& [p, row, advice] :
         {std::tuple(0.05, 0, sum),
          {0.2, 1, sum},
          {0.6, 1, sum},
          {0.7, 3, sum},
          {0.9, 4, sum},
          {0.0, 0, start},
          {0.125, 1, start},
          {0.625, 3, start},
          {0.99995, 4, "If rounding leaves p past all the intervals, return the last row."}}) {
        given("the probabilities 0.125, 0.5, 0, 0.25 and 0.1249, and p = {}", p);
        expectOr("the row", static_cast<int>(ifs::chooseFunction(functions, p)), row, advice);
    }
}

void chaosGame() {
    choosing();
    given("a to f = 1.5, 2, -3, 4, 5.5, 6.25, and the point (0.5, -10)");
    expect("the new point", placeOf(ifs::transform({1.5, 2, -3, 4, 5.5, 6.25}, {0.5, -10})),
           glm::dvec2(-13.75, -35.25), {{glm::dvec2(-13.75, 7.5), "The new y needs the old x."}});
    ifs::Random random(1);  // NOLINT(cert-msc51-cpp)
    for (const int limit : {1, 2, 25, 300, 0}) {
        given("limit = {}, and one function, which moves a point by (1, -0.5)", limit);
        expectOr(
            "makePoint",
            placeOf(ifs::makePoint({.limit = limit, .functions = {{.e = 1, .f = -0.5}}}, random)),
            glm::dvec2(limit, -0.5 * limit),
            "Start each point from (0, 0), and apply exactly limit functions.");
    }
    const ifs::System system{
        .limit = 3,
        .functions = {
            {.e = 1, .probability = 0.1}, {.probability = 0.2}, {.f = 1, .probability = 0.7}}};
    given("limit = 3, and steps to the right (probability 0.1), nowhere (0.2) and upward (0.7)");
    glm::dvec2 mean(0);
    int mixed = 0;
    for (int i = 0; i < 4000; ++i) {
        const Point point = ifs::makePoint(system, random);
        mean += placeOf(point) / 4000.0;
        mixed += point.x > 0 && point.y > 0 ? 1 : 0;
    }
    expectOr("the mean of 4000 points, to within 0.06", mean, glm::dvec2(0.3, 2.1),
             "Give chooseFunction a new randomFraction(random) at each step.", 0.06);
    expectOr("whether any went both ways", mixed > 0, true,
             "Choose a function anew for each step.");
}

/// The pixels that display changes in a picture of one colour.
std::vector<Pixel> blackened(const ifs::System& system, Size size) {
    ifs::Random random(1);  // NOLINT(cert-msc51-cpp)
    Image picture(size, colors::yellow);
    ifs::display(system, random, picture);
    std::vector<Pixel> black;
    for (int i = 0; i < size.width * size.height; ++i) {
        if (const Pixel pixel{i % size.width, i / size.width}; picture[pixel] != colors::yellow) {
            expectOr("the colour of a pixel that has changed", picture[pixel], colors::black,
                     "Blacken the points, and leave the other pixels as they are.");
            black.push_back(pixel);
        }
    }
    return black;
}

void manualsFern() {
    given("the manual's fern, with 5000 points, at a sixth of its size");
    const ifs::System system{5000, 25, {80.0 / 6, 50, 10, 0}, fern};
    Dice dice;
    std::vector<Pixel> expected;
    glm::dvec2 p(0);
    for (int i = 0; i < 5000; ++i) {  // one long walk gives the same shape
        const int percent = dice.whole(0, 99);
        const ifs::Function& w = fern[percent < 1 ? 0 : percent < 86 ? 1 : percent < 93 ? 2 : 3];
        p = glm::dmat2(w.a, w.c, w.b, w.d) * p + glm::dvec2(w.e, w.f);
        const glm::ivec2 pixel = glm::round(p * glm::dvec2(80.0 / 6, 10));
        expected.push_back({50 + pixel.x, 99 - pixel.y});
    }
    expectPicture(pictureOf(blackened(system, {100, 100}), {100, 100}),
                  pictureOf(expected, {100, 100}), wholeWeek, {}, {.reach = 2, .strays = 60});
}

void ifsPicture() {
    ifs::System system{300, 1, {2, 1, 3, 0}};
    for (const Point p : {Point{1, 1}, {3.3, 0}, {-0.5, 1.7}, {5, 1}, {-1, 1}, {1, 2}, {2, -0.4}}) {
        system.functions.push_back({.e = p.x, .f = p.y, .probability = 1.0 / 7});
    }
    given(
        "the points (1, 1), (3.3, 0) and (-0.5, 1.7), and one beyond each side,\nη = 2, 1, 3, 0, "
        "and a picture of 9x6");
    expectPixels(
        blackened(system, {9, 6}), {{3, 2}, {8, 5}, {0, 0}},
        "Place each point with placement.pixelOf, and skip only those outside the picture.");
    // These four scatter points evenly over a square, so that two hardly ever meet.
    system = {0, 12, {298, 0, 298, 0}};
    for (const Point p : {Point{0, 0}, {0.5, 0}, {0, 0.5}, {0.5, 0.5}}) {
        system.functions.push_back({0.5, 0, 0, 0.5, p.x, p.y, 0.25});
    }
    for (const int count : {1, 10, 0}) {
        system.pointsNumber = count;
        given("pointsNumber = {}, and functions that scatter points over the picture", count);
        expectOr("the count of black pixels",
                 static_cast<int>(blackened(system, {300, 300}).size()), count,
                 "Call makePoint pointsNumber times, and draw only the point that it returns.");
    }
    onceAllIsWritten(manualsFern);
}

void rewriting() {
    lsystem::System system{.axiom = "A+B", .rules = {{'A', "AB"}, {'B', "A"}}};
    given("the word A+B, and the rules A → AB and B → A");
    expect("rewrite", lsystem::rewrite("A+B", system.rules), "AB+A",
           {{"ABA", "A symbol with no rule stays."},
            {"AA+A", "What a rule has written is not replaced again in the same generation."}});
    given("the word [xF-Y]+x, and the rules x → nothing, - → +- and F → f");
    expectOr("rewrite", lsystem::rewrite("[xF-Y]+x", {{'x', ""}, {'-', "+-"}, {'F', "f"}}),
             "[f+-Y]+", "Any symbol may have a rule, and a rule's word may be empty.");
    // Each word that grows from A is the last one followed by the one before.
    for (std::pair<std::string, std::string> words{"A", "B"}; system.depth <= 12; ++system.depth) {
        given("the axiom A+B, the rules A → AB and B → A, and the depth {}", system.depth);
        const std::string word = lsystem::generate(system);
        const std::string right = words.first + "+" + words.second;
        expect("the length of generate's word", static_cast<int>(word.size()),
               static_cast<int>(right.size()));
        expect("generate", word, right);
        words = {words.first + words.second, words.first};
    }
}

Rows trailOf(const lsystem::Turtle& turtle) {
    Rows trail;
    for (const lsystem::Segment& segment : turtle.trail) {
        trail.push_back({segment.from.x, segment.from.y, segment.to.x, segment.to.y});
    }
    return trail;
}

/// F → F[+F]F[-F]F as a recursion. Returns where the stem ends.
glm::dvec2 growWeed(int depth, glm::dvec2 from, double degrees, std::vector<Pixel>& pixels) {
    if (depth == 0) {
        const double angle = glm::radians(degrees);
        const glm::dvec2 to = from + 3.0 * glm::dvec2(std::cos(angle), -std::sin(angle));
        addLine(pixels, from, to);
        return to;
    }
    for (const double turn : {25.7, -25.7}) {
        from = growWeed(depth - 1, from, degrees, pixels);
        growWeed(depth - 1, from, degrees + turn, pixels);
    }
    return growWeed(depth - 1, from, degrees, pixels);
}

void wholePlant() {
    given("the axiom F, the rule F → F[+F]F[-F]F, the angle 25.7 and the depth 4");
    const lsystem::System weed{"F", {{'F', "F[+F]F[-F]F"}}, 4, 25.7, 90};
    const glm::dvec2 root(70, 250);
    std::vector<Pixel> actual;
    for (const std::vector<double>& s : trailOf(lsystem::walk(lsystem::generate(weed), weed))) {
        addLine(actual, root + 3.0 * glm::dvec2(s[0], -s[1]), root + 3.0 * glm::dvec2(s[2], -s[3]));
    }
    std::vector<Pixel> expected;
    growWeed(4, root, 90, expected);
    expectPicture(pictureOf(actual, {140, 256}), pictureOf(expected, {140, 256}), wholeWeek);
}

void turtle() {
    lsystem::System system{.angle = 60, .heading = 90};
    lsystem::Turtle alone{.pose = {{1, 2}, 0}};
    given("a turtle at (1, 2) with the heading 0");
    alone.stepForward();
    alone.obey('f', system);
    expect("its place after stepForward() and obey('f')", placeOf(alone.pose.position),
           glm::dvec2(3, 2));
    const auto check = [&](const std::string& word, const Rows& trail) {
        given("the word {}, the heading {}, the angle {} and the drawing symbols {}", word,
              system.heading, system.angle, system.drawing);
        expect("the trail, each segment as x and y from, x and y to",
               trailOf(lsystem::walk(word, system)), trail, {}, 1e-4);
    };
    const double s = std::sqrt(0.75);
    check("F", {{0, 0, 0, 1}});
    check("+F", {{0, 0, -s, 0.5}});
    check("-G", {{0, 0, s, 0.5}});
    check("fXF", {{0, 1, 0, 2}});
    check("|F", {{0, 0, 0, -1}});
    check("+|FF", {{0, 0, s, -0.5}, {s, -0.5, 2 * s, -1}});
    check("[+F]F", {{0, 0, -s, 0.5}, {0, 0, 0, 1}});
    check("[f[f]F]-F", {{0, 1, 0, 2}, {0, 0, s, 0.5}});
    check("f[[+f]-f]F", {{0, 1, 0, 2}});
    check("-------F", {{0, 0, s, 0.5}});
    system = {.angle = 22.5, .heading = 7.5, .drawing = "Ab"};
    check("F+AG----b", {{0, 0, s, 0.5}, {s, 0.5, s + 0.5, 0.5 - s}});
    onceAllIsWritten(wholePlant);
}

[[maybe_unused]] const bool isAdded = addChecks({{"read-ifs", readIfs},
                                                 {"chaos-game", chaosGame},
                                                 {"ifs-picture", ifsPicture},
                                                 {"rewrite", rewriting},
                                                 {"turtle", turtle}});

}  // namespace
}  // namespace learn
