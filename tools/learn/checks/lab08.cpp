// Week 8. The curves are held to de Casteljau's construction.
#include <cmath>

#include "curve/bezier.hpp"
#include "lab08_bezier/interpolation.hpp"

#include "dice.hpp"
#include "pictures.hpp"

namespace learn {
namespace {

using lab08::Points;

glm::dvec2 casteljau(Points points, double t) {
    for (; points.size() > 1; points.pop_back()) {
        for (std::size_t i = 0; i + 1 < points.size(); ++i) {
            points[i] = glm::mix(points[i], points[i + 1], t);
        }
    }
    return points.at(0);
}

Points samplesOf(const Points& controls, int count, int steps) {
    Points samples;
    for (int i = 0; i < count; ++i) {
        samples.push_back(casteljau(controls, 1.0 * i / steps));
    }
    return samples;
}

/// The last ones are clicks in a window.
std::vector<Points> polygons() {
    std::vector<Points> all{{{0, 0}, {6, 3}},
                            {{0, 0}, {3, 9}, {9, 3}},
                            {{1.5, 2}, {4, 9.25}, {8, -3}, {8, -3}, {-7, 7}}};
    Dice dice;
    for (const std::size_t count : {4, 7, 14, 20}) {
        for (all.emplace_back(); all.back().size() < count;) {
            const irg::Pixel click = dice.pixelIn({640, 480});
            all.back().emplace_back(click.x, click.y);
        }
    }
    return all;
}

void bernstein() {
    for (const std::size_t degree : {1, 2, 3, 5, 0, 13, 25, 50}) {
        for (const double t : {0.25, 0.0, 1.0, 0.6}) {
            std::vector<double> weights;
            for (std::size_t i = 0; i <= degree; ++i) {
                Points unit(degree + 1, glm::dvec2(0));
                unit[i].x = 1;
                weights.push_back(casteljau(unit, t).x);
            }
            given("the degree {} and t = {}", static_cast<int>(degree), t);
            const Value actual = irg::bernsteinWeights(degree, t);
            expect("the weights", actual, weights,
                   {{std::vector<double>(weights.rbegin(), weights.rend()),
                     "t has the power i, and 1 - t the power n - i."},
                    {degree > 12 ? actual : Rows(),
                     "Low degrees are right. A factorial, or a binomial coefficient, soon does not "
                     "fit a whole number: use doubles."}});
        }
    }
}

void approximation() {
    for (const Points& r : polygons()) {
        for (const double t : {0.25, 0.0, 1.0, 0.7}) {
            given("t = {} and the control points {}", t, r);
            expect("curvePoint", lab08::curvePoint(r, t), casteljau(r, t));
        }
        given("div = 4 and the control points {}", r);
        expect("curvePoints", lab08::curvePoints(r, 4), samplesOf(r, 4, 3),
               {{samplesOf(r, 4, 4), "The last t is 1, so divide by div - 1."},
                {samplesOf(r, 5, 4), "div counts the points, not the steps between them."}});
    }
    given("t = 0.25 and the one control point (120, 80)");
    expect("curvePoint", lab08::curvePoint({{120, 80}}, 0.25), glm::dvec2(120, 80));
    const Points r = polygons()[3];
    for (int div = 2; div <= 100; ++div) {
        given("div = {} and the control points {}", div, r);
        const Points points = lab08::curvePoints(r, div);
        expectOr("the count of points", static_cast<int>(points.size()), div,
                 "Count the points with an int, and compute t from it. A sum of steps misses 1.");
        expect("curvePoints", points, samplesOf(r, div, div - 1));
    }
}

irg::Image pictureOfCurves(const std::vector<Points>& curves) {
    std::vector<irg::Pixel> pixels;
    for (const Points& curve : curves) {
        for (std::size_t i = 1; i < curve.size(); ++i) {
            addLine(pixels, curve[i - 1], curve[i]);
        }
    }
    return pictureOf(pixels, {640, 480});
}

void bothCurves() {
    const Points q{{60, 400}, {150, -250}, {420, 750}, {580, 90}};
    const Points r = samplesOf(q, 4, 3);
    given("both curves, with div = 50, of the points {}", r);
    expectPicture(pictureOfCurves({lab08::curvePoints(r, 50),
                                   lab08::curvePoints(lab08::solveForControls(r), 50)}),
                  pictureOfCurves({samplesOf(r, 50, 49), samplesOf(q, 50, 49)}), wholeWeek);
}

void interpolation() {
    for (const Points& r : polygons()) {
        given("the points {}", r);
        const Points q = lab08::solveForControls(r);
        const int count = static_cast<int>(r.size());
        expect("the count of control points", static_cast<int>(q.size()), count);
        expectOr("where the curve of your control points is at t = i/n",
                 samplesOf(q, count, count - 1), r,
                 count < 10 ? "Row i of B holds the weights at t = i/n, and Q = B⁻¹·R."
                            : "Few points are right. Many need every digit of a double, so use no "
                              "float, here or in bernsteinWeights.",
                 count < 10 ? 0.01 : 0.5);
    }
    onceAllIsWritten(bothCurves);
}

[[maybe_unused]] const bool isAdded = addChecks(
    {{"bernstein", bernstein}, {"approximation", approximation}, {"interpolation", interpolation}});

}  // namespace
}  // namespace learn
