#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include "lab11_fractals/lsystem/extras/growth.hpp"
#include "lab11_fractals/lsystem/fast/expansion.hpp"
#include "lab11_fractals/lsystem/rewriting.hpp"
#include "lab11_fractals/mandelbrot/divergence.hpp"
#include "lab11_fractals/mandelbrot/extras/engines.hpp"
#include "lab11_fractals/mandelbrot/fast/fast_engine.hpp"
#include "painter/kernels.hpp"

namespace lab11 {
namespace {

using namespace mandelbrot;

int between(int least, int most) {
    return *rc::gen::resize(100, rc::gen::inRange(least, most + 1));
}

/// Halves the way from a point that stays to one that leaves, to end where the picture has detail.
Complex nearTheBoundary(const Formula& formula, Complex inside, Complex outside) {
    for (int i = 0; i < 60; ++i) {
        const Complex middle = (inside + outside) * Complex{0.5};
        (formula.test(middle).n == -1 ? inside : outside) = middle;
    }
    return inside;
}

Scene randomScene() {
    Scene scene{.model = {.size = {between(1, 90), 1},
                          .maxLimit = between(1, 400),
                          .power = static_cast<Power>(between(2, 3))}};
    if (between(0, 2) == 0) {
        scene.julia = {between(-220, 100) / 100.0, between(-100, 100) / 100.0};
    }
    const Complex center = nearTheBoundary(scene.formula(), {}, {between(-30, 30) / 10.0, 2.5});
    scene.view = scene.view.around({center.re, center.im}, std::pow(0.5, between(-2, 55)));
    return scene;
}

std::vector<std::tuple<int, double, double>> escapesOf(Scene scene, irg::Engine engine) {
    scene.engine = engine;
    const Plan plan = planFor(scene, [] { return false; });
    std::vector<Complex> diagonal;
    for (int i = 0; i < scene.model.size.width; ++i) {
        diagonal.push_back(
            plan.region.pointAt({i, i}, {scene.model.size.width, scene.model.size.width}));
    }
    std::vector<Escape> escapes(diagonal.size(), Escape{.n = -2});
    plan.test(diagonal, escapes);
    std::vector<std::tuple<int, double, double>> found;
    for (const Escape& escape : escapes) {
        found.emplace_back(escape.n, escape.z.re, escape.z.im);
    }
    return found;
}

RC_GTEST_PROP(FastEngine, EqualsTheReferenceBitForBitOnEveryInstructionSet, ()) {
    Scene scene = randomScene();
    scene.coloring = Coloring::Smooth;  // for which the plain engine finds z too
    const auto expected = escapesOf(scene, irg::Engine::Reference);
    for (const irg::Instructions widest : irg::allInstructions) {
        irg::widestAllowed = widest;
        RC_ASSERT(escapesOf(scene, irg::Engine::Fast) == expected);
    }
    irg::widestAllowed = irg::allInstructions.front();
}

RC_GTEST_PROP(FastEngine, FindsTheLessonsCountForEveryPoint, ()) {
    const Formula formula{static_cast<Power>(between(2, 3)), between(1, 400)};
    const Complex center = nearTheBoundary(formula, {}, {between(-30, 30) / 10.0, 2.5});
    const double step = std::pow(0.5, between(4, 40));
    std::vector<Complex> points;
    for (int i = -30; i <= 30; ++i) {
        points.push_back(center + Complex{i * step, i * step / 3});
    }
    std::vector<Escape> escapes(points.size());
    testFast(formula, points, escapes, [] { return false; });
    const auto test = formula.power == Power::Quadratic ? divergenceTest : divergenceTest2;
    for (std::size_t i = 0; i < points.size(); ++i) {
        RC_ASSERT(escapes[i].n == test(points[i], formula.maxLimit));
    }
}

TEST(Engines, TheLessonDrawsAllThatTheManualAsksFor) {
    Scene scene{.model = {.size = {640, 480}}};
    EXPECT_FALSE(isDrawnByLesson(scene));
    scene.engine = irg::Engine::Reference;
    EXPECT_TRUE(isDrawnByLesson(scene));
    scene.coloring = Coloring::Color;
    EXPECT_TRUE(isDrawnByLesson(scene));
    scene.view = scene.view.around({}, 1e-12);
    EXPECT_FALSE(isDrawnByLesson(scene));
}

std::string randomWord() {
    std::string word;
    for (int length = between(0, 4); length > 0; --length) {
        word += "FGX+"[between(0, 3)];
    }
    return word;
}

RC_GTEST_PROP(Rewriting, WithoutAStringEqualsTheLessonsAndIsCountedAhead, ()) {
    lsystem::Figure system{{.axiom = randomWord(), .depth = between(0, 5)}};
    system.rules['F'] = randomWord();
    system.rules['X'] = randomWord();
    system.drawing = "F";

    const std::string expected = generate(system);
    std::string actual;
    expand(system, system.depth, [&](char symbol) {
        actual += symbol;
        return true;
    });
    RC_ASSERT(actual == expected);
    const lsystem::Growth growth = growthOf(system, system.depth);
    RC_ASSERT(growth.symbols == static_cast<double>(expected.size()));
    RC_ASSERT(growth.segments == static_cast<double>(std::ranges::count(expected, 'F')));
}

}  // namespace
}  // namespace lab11
