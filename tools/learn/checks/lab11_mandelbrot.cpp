// Week 11, Mandelbrot's set. Sequences are held to std::complex, and colours to the manual's
// listing.
#include <algorithm>
#include <complex>

#include "lab11_fractals/mandelbrot/color_scheme.hpp"
#include "lab11_fractals/mandelbrot/display.hpp"
#include "lab11_fractals/mandelbrot/divergence.hpp"

#include "dice.hpp"
#include "pictures.hpp"

namespace learn {
namespace {

using namespace irg;
using namespace lab11::mandelbrot;

int escapeOf(Complex point, int power, int limit) {
    std::complex<double> z;
    for (int n = 1; n <= limit; ++n) {
        z = (power == 2 ? z * z : z * z * z) + std::complex(point.re, point.im);
        if (std::norm(z) > 4) {
            return n;
        }
    }
    return -1;
}

void divergence() {
    const auto check = [](Complex c, int limit, const char* advice) {
        for (const int power : {2, 3}) {
            given("z^{} + c for c = {}, and maxLimit = {}", power,
                  fmt::format("({}, {})", c.re, c.im), limit);
            const int n = escapeOf(c, power, limit);
            const int actual = (power == 2 ? divergenceTest : divergenceTest2)(c, limit);
            expectOr("the step", actual, n,
                     n == limit && actual == -1   ? "Make all maxLimit steps before you give up."
                     : n == -1 && actual >= limit ? "With no escape in maxLimit steps, return -1."
                                                  : advice);
        }
    };
    const char* usual =
        "Start from z = 0, make a step, and test |z|² > 4. The first step is number 1, and a new "
        "z needs both parts of the old one.";
    for (const int limit : {16, 2, 1}) {
        for (const Complex c :
             {Complex{3, 0}, {0, 0}, {1.1, 0}, {0.5, 0.6}, {-0.8, 0.3}, {-1.5, 0}}) {
            check(c, limit, usual);
        }
    }
    Dice dice;
    for (int i = 0; i < 150; ++i) {
        check({dice.number(-2, 1), dice.number(-1.2, 1.2)}, 128, usual);
    }
    for (const Complex c : {Complex{-2, 0}, {2, 0}, {0, 2}}) {
        check(c, 128, "|z| = 2 is not yet an escape.");
    }
    check({2 + 1e-9, 0}, 128, "A deep zoom needs every digit of a double, so use no float.");
    for (const Complex c : {Complex{0.2501, 0}, {0.38495, 0}}) {
        check(c, 1000, "This point needs hundreds of steps. Use the parameter maxLimit.");
    }
}

/// As after eight clicks.
constexpr View deepView{-0.7436438874, -0.7436438867, 0.1318259039, 0.1318259045};

/// From (0, 0) at the view's bottom left to (1, 1).
glm::dvec2 shareOf(Complex c, const View& view) {
    return {(c.re - view.uMin) / (view.uMax - view.uMin),
            (c.im - view.vMin) / (view.vMax - view.vMin)};
}

void complexPlane() {
    for (const auto& [pixel, u, v] :
         {std::tuple(Pixel{0, 4}, -2.0, -1.0), {{6, 0}, 1.0, 3.0}, {{1, 3}, -1.5, 0.0}}) {
        given("the pixel {} of 7x5, u from -2 to 1, and v from -1 to 3", pixel);
        const Complex c = pointAt({-2, 1, -1, 3}, pixel, {7, 5});
        expect("the number", glm::dvec2(c.re, c.im), glm::dvec2(u, v),
               {{glm::dvec2(u, 2 - v), "The pixel's y grows downward, and v upward."}});
    }
    for (const View& view : {View(), deepView}) {
        given("the pixel (417, 123) of 640x480, and a view {} wide", view.uMax - view.uMin);
        expectOr("the column, and the row from the bottom, of your number",
                 shareOf(pointAt(view, {417, 123}, {640, 480}), view) * glm::dvec2(639, 479),
                 glm::dvec2(417, 356),
                 "Compute in doubles: after a few clicks a float is too coarse.", 0.01);
    }
    for (const auto& [size, u, v] :
         {std::tuple(Size{1, 5}, -2.0, 3.0), {{7, 1}, -2.0, -1.0}, {{2, 2}, -2.0, 3.0}}) {
        given("the pixel (0, 0) of {}x{}, u from -2 to 1, and v from -1 to 3", size.width,
              size.height);
        const Complex c = pointAt({-2, 1, -1, 3}, {0, 0}, size);
        expect("the number, where an only column is uMin and an only row is vMin",
               glm::dvec2(c.re, c.im), glm::dvec2(u, v));
    }
    given("the pixel (1, 0) of 2x2, u from -2 to 1, and v from -1 to 3");
    expect("its u", pointAt({-2, 1, -1, 3}, {1, 0}, {2, 2}).re, 1);
}

Color manualsColor(int n, int limit) {
    const auto share = [](int part, int whole) { return std::floor(part * 255.0 / whole) / 255; };
    const auto saw = [&](int period) { return share((n - 1) % period, period); };
    const int lim = std::clamp(limit, 2, 32);
    const double ramp = (n - 1.0) / (lim - 1);
    return n == -1      ? colors::black
           : limit < 16 ? fromIntensities(ramp, 1 - ramp, saw(lim / 2))
                        : fromIntensities(share(n - 1, lim), saw(lim / 4), saw(lim / 8));
}

void colorSchemes() {
    for (const int limit : {8, 15, 16, 17, 23, 31, 32, 33, 128, 300, 7, 3, 2, 1}) {
        for (int step = 0; step <= limit; ++step) {
            const int n = step == 0 ? -1 : step;
            given("n = {} and maxLimit = {}", n, limit);
            expect("colorScheme1", colorScheme1(n), n == -1 ? colors::black : colors::white);
            const Color actual = colorScheme2(n, limit);
            expectOr(
                "colorScheme2", actual, manualsColor(n, limit),
                n > 33 && actual.r < 254
                    ? "glColor3f cuts off at 1, but a byte wraps around. Keep r at 255 or less."
                    : "Follow the manual's listing: which of its divisions are of whole numbers?",
                1);
        }
    }
}

/// The first two are the manual's figure 11.1.
void mandelbrotPicture() {
    const View aside{-1.1, 0.9, -0.4, 1.3};
    for (const Model& model :
         {Model{.size = {64, 48}}, Model{.size = {64, 48}, .isColored = true},
          Model{.size = {30, 41}, .view = aside, .maxLimit = 5, .power = Power::Cubic},
          Model{.size = {30, 41}, .view = aside, .maxLimit = 12, .isColored = true},
          Model{.size = {300, 4},
          .view = aside,
          .maxLimit = 20,
          .power = Power::Cubic,
          .isColored = true}}) {
        const int power = static_cast<int>(model.power);
        given("a window of {}x{}, the power {}, maxLimit = {} and isColored {}", model.size.width,
              model.size.height, power, model.maxLimit, model.isColored);
        Image expected(model.size);
        for (int i = 0; i < model.size.width * model.size.height; ++i) {
            const Pixel pixel{i % model.size.width, i / model.size.width};
            const int n = escapeOf(pointAt(model.view, pixel, model.size), power, model.maxLimit);
            expected[pixel] = model.isColored ? colorScheme2(n, model.maxLimit) : colorScheme1(n);
        }
        Canvas canvas(model.size);
        display(model, canvas);
        expectPicture(canvas.image(), expected,
                      "Follow the model's view, power, maxLimit and isColored, and show every row.",
                      {}, {.reach = 0, .strays = 2});
    }
}

Rows rowsOf(const std::vector<View>& views) {
    Rows rows;
    for (const View& view : views) {
        rows.push_back({view.uMin, view.uMax, view.vMin, view.vMax});
    }
    return rows;
}

void zoom() {
    const Model start{.size = {9, 5},
                      .view = {0, 64, 0, 24},
                      .maxLimit = 50,
                      .power = Power::Cubic,
                      .isColored = true};
    Model model = start;
    const auto expectViews = [&](const char* after, const std::vector<View>& views) {
        std::vector<View> theirs = model.stack;
        theirs.push_back(model.view);
        expect(fmt::format("the stack, and last the view, after {}", after), rowsOf(theirs),
               rowsOf(views));
    };
    given(
        "a window of 9x5, the view (uMin, uMax, vMin, vMax) = (0, 64, 0, 24), and these calls in "
        "turn");
    const View second{14, 18, 17.25, 18.75};
    const View third{17.875, 18.125, 17.203125, 17.296875};
    model.goBack();
    model.reset();
    expectViews("goBack() and reset() on an empty stack", {start.view});
    model.zoomIn({2, 1});
    expectViews("zoomIn((2, 1))", {start.view, second});
    model.zoomIn({8, 4});
    model.zoomIn({2, 2});
    model.goBack();
    expectViews("zoomIn((8, 4)), another zoomIn and goBack()", {start.view, second, third});
    model.reset();
    expectViews("reset()", {start.view});
    for (const auto undo : {&Model::goBack, &Model::reset}) {
        model.zoomIn({2, 1});
        (model.*undo)();
        expectViews(undo == &Model::reset ? "one zoomIn and reset()" : "one zoomIn and goBack()",
                    {start.view});
    }
    expectOr("whether the rest of the model is as it was", model == start, true,
             "These three change only the view and the stack.");

    given("zoomIn((4, 2)) in the middle of a window of 9x5, after eight other clicks");
    model.view = deepView;
    model.zoomIn({4, 2});
    expectOr("the new view's corners, as shares of the old view",
             std::vector{shareOf({model.view.uMin, model.view.vMin}, deepView),
                         shareOf({model.view.uMax, model.view.vMax}, deepView)},
             std::vector{glm::dvec2(15.0 / 32), glm::dvec2(17.0 / 32)},
             "Compute in doubles: after a few clicks a float is too coarse.", 1e-4);
}

[[maybe_unused]] const bool isAdded = addChecks({{"divergence", divergence},
                                                 {"complex-plane", complexPlane},
                                                 {"colour-schemes", colorSchemes},
                                                 {"mandelbrot", mandelbrotPicture},
                                                 {"zoom", zoom}});

}  // namespace
}  // namespace learn
