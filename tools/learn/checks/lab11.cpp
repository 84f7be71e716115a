// Week 11. Sequences are held to std::complex, and the rest to small examples worked by hand.
#include <algorithm>
#include <complex>
#include <sstream>

#include "lab11_fractals/ifs/display.hpp"
#include "lab11_fractals/ifs/plain_reader.hpp"
#include "lab11_fractals/lsystem/rewriting.hpp"
#include "lab11_fractals/lsystem/turtle.hpp"
#include "lab11_fractals/mandelbrot/color_scheme.hpp"
#include "lab11_fractals/mandelbrot/display.hpp"
#include "lab11_fractals/mandelbrot/divergence.hpp"
#include "painter/painter.hpp"

#include "pictures.hpp"

namespace learn {
namespace {

using namespace irg;
using namespace lab11;
using namespace lab11::mandelbrot;

int escapeOf(Complex point, int power, int limit) {
    std::complex<double> z;
    for (int n = 1; n <= limit; ++n) {
        z = (power == 2 ? z * z : z * z * z) + std::complex(point.re, point.im);
        if (std::abs(z) > 2) {
            return n;
        }
    }
    return -1;
}

void divergence() {
    for (const int power : {2, 3}) {
        for (const Complex c :
             {Complex{3, 0}, {0, 0}, {1.1, 0}, {0.5, 0.6}, {-0.8, 0.3}, {0.3, 0.9}, {-1.5, 0}}) {
            for (const int limit : {16, 2}) {
                given("z^{} + c for c = {}, and maxLimit = {}", power, glm::dvec2(c.re, c.im),
                      limit);
                const int n = escapeOf(c, power, limit);
                expect(
                    "the step", (power == 2 ? divergenceTest : divergenceTest2)(c, limit), n,
                    {{n - 1, "The first step is number 1, and the limit is |z| > 2, so |z|² > 4."},
                     {-1, "Make all maxLimit steps before you give up."}});
            }
        }
    }
}

void complexPlane() {
    for (const auto& [pixel, u, v] :
         {std::tuple(Pixel{0, 4}, -2.0, -1.0), {{6, 0}, 1.0, 3.0}, {{1, 3}, -1.5, 0.0}}) {
        given("the pixel {} of 7x5, u from -2 to 1, and v from -1 to 3", pixel);
        const Complex c = pointAt({-2, 1, -1, 3}, pixel, {7, 5});
        expect("the number", glm::dvec2(c.re, c.im), glm::dvec2(u, v),
               {{glm::dvec2(u, 2 - v), "The pixel's y grows downward, and v upward."}});
    }
}

void colorSchemes() {
    given("n = -1");
    expect("colorScheme1", colorScheme1(-1), colors::black);
    expect("colorScheme2", colorScheme2(-1, 128), colors::black);
    for (const auto& [n, limit, color] : {std::tuple(1, 8, Color{0, 255, 0}),
                                          {3, 8, {73, 182, 127}},
                                          {8, 8, {255, 0, 191}},
                                          {6, 16, {79, 63, 127}},
                                          {12, 128, {87, 95, 191}},
                                          {100, 128, {255, 95, 191}}}) {
        given("n = {} and maxLimit = {}", n, limit);
        expect("colorScheme1", colorScheme1(n), colors::white);
        expect("colorScheme2", colorScheme2(n, limit), color, {}, 1);
    }
}

void mandelbrotPicture() {
    Model model{.size = {90, 72}, .view = {-2, 1, -0.9, 1.3}, .maxLimit = 12};
    for (const auto& [power, isColored] : {std::pair(2, false), {3, false}, {2, true}}) {
        model.power = static_cast<Power>(power);
        model.isColored = isColored;
        given("the power {}, with isColored {}", power, isColored);
        Image expected(model.size);
        for (int i = 0; i < 90 * 72; ++i) {
            const Pixel pixel{i % 90, i / 90};
            const int n = escapeOf(pointAt(model.view, pixel, model.size), power, 12);
            expected[pixel] = isColored ? colorScheme2(n, 12) : colorScheme1(n);
        }
        Painter painter;
        painter.request(model.size, [&](Canvas& canvas) { display(model, canvas); });
        expectPicture(painter.finish(), expected,
                      "Follow the model's power and isColored, and show every row.", 0);
    }
}

void zoom() {
    Model model{.size = {5, 5}, .view = {0, 64, 0, 32}};
    const auto expectView = [&](const char* what, const Rows& bounds) {
        expect(what, Rows{{model.view.uMin, model.view.uMax, model.view.vMin, model.view.vMax}},
               bounds);
    };
    given(
        "a window of 5x5, the view (uMin, uMax, vMin, vMax) = (0, 64, 0, 32), and these calls in "
        "turn");
    model.goBack();
    model.reset();
    expectView("the view after goBack() and reset() on an empty stack", {{0, 64, 0, 32}});
    model.zoomIn({1, 1});
    expectView("the view after zoomIn((1, 1))", {{14, 18, 23, 25}});
    model.zoomIn({2, 2});
    model.goBack();
    expectView("the view after another zoomIn, and goBack()", {{14, 18, 23, 25}});
    expect("the size of the stack", static_cast<int>(model.stack.size()), 1);
    model.zoomIn({2, 2});
    model.reset();
    expectView("the view after another zoomIn, and reset()", {{0, 64, 0, 32}});
    expect("the size of the stack", static_cast<int>(model.stack.size()), 0);
}

void readIfs() {
    const std::string text =
        "200 # points\n25\n80 300 # 2 numbers\n60 0\n# the table\n1 2 3 4 5 6 0.25\n\n-1\t0  0 .5 "
        "0 1.6 0.75\n";
    given("the file\n{}", text);
    std::istringstream file(text);
    const ifs::System system = ifs::readPlainSystem(file);
    const Placement& eta = system.placement;
    expect("pointsNumber and limit", glm::dvec2(system.pointsNumber, system.limit),
           glm::dvec2(200, 25));
    expect("η1 to η4", Rows{{eta.eta1, eta.eta2, eta.eta3, eta.eta4}}, Rows{{80, 300, 60, 0}});
    Rows table;
    for (const ifs::Function& w : system.functions) {
        table.push_back({w.a, w.b, w.c, w.d, w.e, w.f, w.probability});
    }
    expect("the table", table, Rows{{1, 2, 3, 4, 5, 6, 0.25}, {-1, 0, 0, 0.5, 0, 1.6, 0.75}});
}

void chaosGame() {
    ifs::System system{
        .limit = 3,
        .functions = {
            {.e = 1, .probability = 0.1}, {.probability = 0.2}, {.f = 1, .probability = 0.7}}};
    for (const auto& [p, row] : {std::pair(0.05, 0), {0.15, 1}, {0.25, 1}, {0.35, 2}, {0.99, 2}}) {
        given("the probabilities 0.1, 0.2 and 0.7, and p = {}", p);
        expectOr("the row", static_cast<int>(ifs::chooseFunction(system.functions, p)), row,
                 "Compare p with the sum so far.");
    }
    given("a to f = 1, 2, 3, 4, 5, 6, and the point (1, 10)");
    const Point moved = ifs::transform({1, 2, 3, 4, 5, 6}, {1, 10});
    expect("the new point", glm::dvec2(moved.x, moved.y), glm::dvec2(26, 49),
           {{glm::dvec2(26, 124), "The new y needs the old x."}});
    ifs::Random random(1);  // NOLINT(cert-msc51-cpp)
    given("limit = 3, and steps to the right (probability 0.1), nowhere (0.2) and upward (0.7)");
    glm::dvec2 mean(0);
    int mixed = 0;
    for (int i = 0; i < 4000; ++i) {
        const Point point = ifs::makePoint(system, random);
        mean += glm::dvec2(point.x, point.y) / 4000.0;
        mixed += point.x > 0 && point.y > 0 ? 1 : 0;
    }
    expect("the mean of 4000 points, to within 0.1", mean, glm::dvec2(0.3, 2.1), {}, 0.1);
    expectOr("whether any went both ways", mixed > 0, true,
             "Choose a function anew for each step.");
}

void ifsPicture() {
    // Each point is one of three, and the last of those lies outside.
    const ifs::System system{200,
                             1,
                             {2, 1, 3, 0},
                             {{.e = 1, .f = 1, .probability = 0.4},
                              {.e = 3, .probability = 0.3},
                              {.e = 5, .f = 1, .probability = 0.3}}};
    given("the points (1, 1), (3, 0) and (5, 1), η = 2, 1, 3, 0, and a picture of 9x6");
    ifs::Random random(1);  // NOLINT(cert-msc51-cpp)
    Image picture({9, 6}, colors::white);
    ifs::display(system, random, picture);
    std::vector<Pixel> black;
    for (int i = 0; i < 9 * 6; ++i) {
        if (picture[{i % 9, i / 9}] == colors::black) {
            black.push_back({i % 9, i / 9});
        }
    }
    if (const std::vector<Pixel> expected{{3, 2}, {7, 5}}; black != expected) {
        failPixels(black, expected,
                   "Place each point with placement.pixelOf, and skip those outside the picture.");
    }
}

void rewriting() {
    lsystem::System system{.axiom = "A+B", .rules = {{'A', "AB"}, {'B', "A"}}};
    given("the word A+B, and the rules A → AB and B → A");
    expect("rewrite", lsystem::rewrite("A+B", system.rules), "AB+A",
           {{"ABA", "A symbol with no rule stays."}});
    for (const char* word : {"A+B", "AB+A", "ABA+AB", "ABAAB+ABA"}) {
        given("the axiom A+B, those rules, and the depth {}", system.depth);
        expect("generate", lsystem::generate(system), word);
        ++system.depth;
    }
}

void turtle() {
    const lsystem::System system{.angle = 60, .heading = 90};
    const double s = std::sqrt(0.75);
    lsystem::Turtle alone{.pose = {{1, 2}, 0}};
    given("a turtle at (1, 2) with the heading 0");
    alone.stepForward();
    alone.obey('f', system);
    expect("its place after stepForward() and obey('f')",
           glm::dvec2(alone.pose.position.x, alone.pose.position.y), glm::dvec2(3, 2));
    const std::vector<std::pair<std::string, Rows>> cases{
        {"F", {{0, 0, 0, 1}}},
        {"+F", {{0, 0, -s, 0.5}}},
        {"-G", {{0, 0, s, 0.5}}},
        {"fXF", {{0, 1, 0, 2}}},
        {"|F", {{0, 0, 0, -1}}},
        {"[+F]F", {{0, 0, -s, 0.5}, {0, 0, 0, 1}}},
        {"[f[f]F]-F", {{0, 1, 0, 2}, {0, 0, s, 0.5}}}};
    for (const auto& [word, expected] : cases) {
        given("the word {}, the heading 90 and the angle 60", word);
        Rows trail;
        for (const lsystem::Segment& segment : lsystem::walk(word, system).trail) {
            trail.push_back({segment.from.x, segment.from.y, segment.to.x, segment.to.y});
        }
        expect("the trail, each segment as x and y from, x and y to", trail, expected);
    }
}

[[maybe_unused]] const bool isAdded = addChecks({{"divergence", divergence},
                                                 {"complex-plane", complexPlane},
                                                 {"colour-schemes", colorSchemes},
                                                 {"mandelbrot", mandelbrotPicture},
                                                 {"zoom", zoom},
                                                 {"read-ifs", readIfs},
                                                 {"chaos-game", chaosGame},
                                                 {"ifs-picture", ifsPicture},
                                                 {"rewrite", rewriting},
                                                 {"turtle", turtle}});

}  // namespace
}  // namespace learn
