// Weeks 1, 3, 4, 8 and 11. Even rounds use a few whole numbers, so that ties and zeros come up.
#include <algorithm>
#include <sstream>

#include "curve/bezier.hpp"
#include "lab01_math/barycentric.hpp"
#include "lab01_math/linear_system.hpp"
#include "lab01_math/reflection.hpp"
#include "lab03_lines/cohen_sutherland.hpp"
#include "lab03_lines/parallel.hpp"
#include "lab04_polygons/point_test.hpp"
#include "lab04_polygons/scanline_fill.hpp"
#include "lab08_bezier/interpolation.hpp"
#include "lab11_fractals/ifs/display.hpp"
#include "lab11_fractals/ifs/plain_reader.hpp"
#include "lab11_fractals/lsystem/rewriting.hpp"
#include "lab11_fractals/lsystem/turtle.hpp"
#include "lab11_fractals/mandelbrot/color_scheme.hpp"
#include "lab11_fractals/mandelbrot/display.hpp"
#include "lab11_fractals/mandelbrot/divergence.hpp"
#include "linalg/linalg.hpp"
#include "raster/bresenham.hpp"

#include "probe.hpp"

namespace learn {
namespace {

using namespace irg;

void week1(Dice& dice, int round) {
    const auto matrix = [&](int height, int width) {
        Matrix m(height, width);
        for (int i = 0; i < height * width; ++i) {
            m.set(i / width, i % width, round % 2 == 0 ? dice.whole(-1, 2) : dice.number(-90, 90));
        }
        return m;
    };
    const auto vector = [&](int n) { return Vector(matrix(1, n).toArray()[0]); };
    const int n = dice.whole(1, 4);
    const int k = dice.whole(1, 4);
    const Vector u = vector(n);
    const Vector v = vector(n);
    noteOutcome([&] { return u.nAdd(vector(k)); });
    noteOutcome([&] { return u.nSub(vector(k)).nScalarMultiply(v.get(0)); });
    noteOutcome([&] { return u.nNormalize(); });
    noteOutcome([&] { return glm::dvec3(u.norm(), u.scalarProduct(v), 0); });
    noteOutcome([&] { return u.cosine(v); });
    noteOutcome([&] { return vector(3).nVectorProduct(vector(3)); });
    noteOutcome([&] { return vector(n + 1).nFromHomogeneous(); });
    noteOutcome([&] { return lab01::reflect(u, v); });
    const Matrix a = matrix(n, k);
    const Matrix b = matrix(dice.whole(n, n + 1), dice.whole(k, k + 1));
    noteOutcome([&] { return a.nAdd(b); });
    noteOutcome([&] { return a.nSub(b); });
    noteOutcome([&] { return a.nMultiply(b.nTranspose(true)); });
    noteOutcome([&] { return a.determinant(); });
    noteOutcome([&] { return a.nInvert(); });
    noteOutcome([&] { return lab01::solve(matrix(n, n), u); });
    const Matrix big = matrix(n + 1, k + 1);
    note(big.nTranspose(true).set(k, 0, 0.5));
    note(big.subMatrix(0, k / 2, true).set(n - 1, 0, 1.5));
    note(u.toRowMatrix(true).set(0, n - 1, 2.5));
    note(MatrixVectorView(u, false).set(n / 2, 0, 3.5));
    note(matrix(n, 1).toVector(true).set(n / 2, 4.5));
    const lab01::Triangle triangle{vector(3), vector(3), vector(3)};
    const Vector t = vector(3);
    noteOutcome([&] { return lab01::barycentricByAreas(triangle, t); });
    noteOutcome([&] { return lab01::barycentricBySystem(triangle, t); });
}

Size windowOf(int round) {
    return round % 2 == 0 ? Size{9, 9} : Size{1920, 1080};
}

void week3(Dice& dice, int round) {
    using namespace lab03;
    const Size size = windowOf(round);
    const Rectangle area{.left = size.width / 4,
                         .top = size.height / 4,
                         .right = size.width * 3 / 4,
                         .bottom = size.height * 3 / 4};
    for (int i = 0; i < 8; ++i) {
        const Segment s{dice.pixelIn(size), dice.pixelIn(size)};
        if (i == 0) {
            std::vector<Pixel> pixels = bresenham(s.start, s.end);
            std::ranges::sort(pixels, {}, [](Pixel p) { return std::pair(p.x, p.y); });
            note(pixels);
        }
        note(offsetToTheRight(s, dice.number(1, 9)));
        const Outcode code = outcode({s.start.x + dice.whole(0, 1) / 2.0, s.start.y}, area);
        note(static_cast<int>(code));
        if (code != 0 && s.start.x != s.end.x && s.start.y != s.end.y) {
            note(crossing(s, code, area));
        }
        const auto part = clip(s, area);
        note(part ? std::vector{part->start, part->end} : std::vector<Pixel>());
    }
}

void week4(Dice& dice, int round) {
    using namespace lab04;
    const Size size = windowOf(round);
    const auto areaOf = [](Pixel a, Pixel b, Pixel c) {
        return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
    };
    Polygon polygon{dice.pixelIn(size), dice.pixelIn(size), dice.pixelIn(size)};
    if (areaOf(polygon[0], polygon[1], polygon[2]) == 0) {
        return;
    }
    for (bool convex = true; convex && polygon.size() < 6; polygon.push_back(dice.pixelIn(size))) {
        const Edge edge = Edge::through(polygon[0], polygon[1]);
        note(glm::dvec3(edge.a, edge.b, edge.c));
        note(isClockwise(polygon));
        convex = isConvex(polygon);
        note(convex);
        for (const Span& span : convex ? fillConvex(polygon) : std::vector<Span>()) {
            if (span.left <= span.right && (span.y < 9 || span.y % 50 == 0)) {
                note(glm::dvec3(span.y, span.left, span.right));
            }
        }
        for (int i = 0; i < 20 && convex; ++i) {
            note(static_cast<int>(locate(dice.pixelIn(size), polygon)));
        }
    }
}

void week8(Dice& dice, int round) {
    note(bernsteinWeights(round % 40, dice.number(0, 1)));
    lab08::Points r(round % 12 + 1);
    std::ranges::generate(r, [&] { return glm::dvec2(dice.triple(0, 640)); });
    note(lab08::curvePoint(r, dice.number(0, 1)));
    note(lab08::curvePoints(r, dice.whole(2, 30)));
    if (r.size() > 1) {
        note(lab08::solveForControls(r));
    }
}

void mandelbrot(Dice& dice, int round) {
    using namespace lab11::mandelbrot;
    Model model{.size = {dice.whole(1, 9), dice.whole(1, 9)},
                .maxLimit = round % 2 == 0 ? dice.whole(1, 40) : 128,
                .power = round % 3 == 0 ? Power::Cubic : Power::Quadratic,
                .isColored = round % 5 != 0};
    const Complex c{dice.whole(-8, 8) / 4.0, dice.whole(-2, 2) / 2.0};
    note(Pixel{divergenceTest(c, model.maxLimit), divergenceTest2(c, model.maxLimit)});
    note(colorScheme2(dice.whole(1, model.maxLimit), model.maxLimit), 1);
    Canvas canvas(model.size);
    display(model, canvas);
    note(std::vector(canvas.image().pixels().begin(), canvas.image().pixels().end()), 1);
    for (int i = 0; i < 8; ++i) {
        const int event = dice.whole(0, 5);
        event == 0   ? model.reset()
        : event == 1 ? model.goBack()
                     : model.zoomIn(dice.pixelIn(model.size));
        note(glm::dvec2(model.view.uMin, model.view.vMin));
        note(glm::dvec2(model.view.uMax - model.view.uMin, model.view.vMax - model.view.vMin));
    }
}

void week11(Dice& dice, int round) {
    using namespace lab11;
    mandelbrot(dice, round);
    std::string text =
        fmt::format("{} # points\n{}\n3 6.5\n2.5 6\n", dice.whole(0, 20), dice.whole(0, 6));
    for (const double probability : {0.25, 0.125, 0.625}) {
        for (int i = 0; i < 6; ++i) {
            text += fmt::format("{:.3f} ", dice.number(-1, 1));
        }
        text += fmt::format("{}\n", probability);
    }
    noteOutcome([&] {
        std::istringstream file(round % 3 == 0 ? damaged(text, {"x"}, dice) : text);
        const ifs::System system = ifs::readPlainSystem(file);
        note(static_cast<int>(ifs::chooseFunction(system.functions, dice.whole(0, 8) / 8.0)));
        ifs::Random random(round);
        Image picture({12, 12}, colors::white);
        ifs::display(system, random, picture);
        return std::vector(picture.pixels().begin(), picture.pixels().end());
    });
    const auto word = [&] {
        std::string symbols(3, ' ');
        std::ranges::generate(symbols, [&] { return "FFGXf+-|"[dice.whole(0, 7)]; });
        return symbols;
    };
    const lsystem::System system{"X" + word(),
                                 {{'X', "[" + word() + "X]F"}, {'G', word()}},
                                 dice.whole(0, 3),
                                 dice.number(0, 120),
                                 dice.number(0, 360)};
    for (const lsystem::Segment& s : lsystem::walk(lsystem::generate(system), system).trail) {
        note(Rows{{s.from.x, s.from.y, s.to.x, s.to.y}});
    }
}

}  // namespace

Probes probesOfThePlane() {
    return {
        {"lab01", week1}, {"lab03", week3}, {"lab04", week4}, {"lab08", week8}, {"lab11", week11}};
}

}  // namespace learn
