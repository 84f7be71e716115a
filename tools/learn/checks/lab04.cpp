// Week 4. All is held to the cross product of an edge with the way to a point.
#include <algorithm>
#include <numeric>

#include "lab04_polygons/point_test.hpp"
#include "lab04_polygons/scanline_fill.hpp"

#include "pictures.hpp"

namespace learn {
namespace {

using irg::Pixel;
using namespace lab04;

/// Positive to the right of the way from a to b, on the screen.
int side(Pixel a, Pixel b, Pixel p) {
    return (b.x - a.x) * (p.y - a.y) - (b.y - a.y) * (p.x - a.x);
}

int leastSide(const Polygon& clockwise, Pixel point) {
    int least = 1;
    for (std::size_t i = 0; i < clockwise.size(); ++i) {
        const Pixel next = clockwise[(i + 1) % clockwise.size()];
        least = next == clockwise[i] ? least : std::min(least, side(clockwise[i], next, point));
    }
    return least;
}

std::string textOf(const Polygon& polygon) {
    std::string text = polygon.empty() ? "a polygon with no vertex yet" : "the polygon";
    for (const Pixel vertex : polygon) {
        text += " " + show(vertex);
    }
    return text;
}

Polygon reversed(const Polygon& polygon) {
    return {polygon.rbegin(), polygon.rend()};
}

/// The same polygon, begun at each of its vertices.
std::vector<Polygon> turnsOf(Polygon polygon) {
    std::vector<Polygon> turns;
    for (std::size_t i = 0; i < polygon.size(); ++i) {
        turns.push_back(polygon);
        std::rotate(polygon.begin(), polygon.begin() + 1, polygon.end());
    }
    return turns;
}

/// The manual's figure 4.1, in a window 480 pixels high.
const Polygon figure{{146, 274}, {165, 193}, {280, 145}, {496, 269},
                     {453, 370}, {342, 423}, {232, 408}, {175, 360}};

/// All are clockwise. The last three have three vertices on a line, a double click, and an area of
/// half a pixel.
const std::vector<Polygon> convexOnes{{{1, 1}, {4, 1}, {4, 3}, {1, 3}},
                                      {{1, 1}, {5, 1}, {1, 5}},
                                      {{4, 1}, {9, 4}, {1, 8}},
                                      {{3, 1}, {8, 2}, {10, 6}, {5, 9}, {1, 5}},
                                      {{3, 1}, {6, 1}, {8, 3}, {8, 6}, {1, 6}, {1, 3}},
                                      figure,
                                      {{500, 400}, {560, 410}, {520, 450}},
                                      {{12, 1003}, {1907, 2}, {2541, 1430}},
                                      {{0, 325}, {150, 300}, {100, 415}},
                                      {{1200, 90}, {1500, 91}, {1900, 94}, {1210, 93}},
                                      {{300, 100}, {400, 150}, {500, 200}, {320, 260}},
                                      {{300, 100}, {420, 130}, {420, 130}, {350, 260}},
                                      {{1900, 1000}, {1903, 1001}, {1905, 1002}}};

/// All are clockwise. The second has a dent of one pixel, and the third more reflex corners than
/// others.
const std::vector<Polygon> concaveOnes{
    {{4, 3}, {7, 1}, {4, 9}, {1, 1}},
    {{100, 100}, {350, 101}, {600, 100}, {580, 400}, {130, 420}},
    {{100, 100}, {120, 250}, {200, 340}, {330, 400}, {500, 420}, {90, 440}},
    {{900, 500},
     {1000, 500},
     {1000, 600},
     {1100, 600},
     {1100, 500},
     {1200, 500},
     {1200, 700},
     {900, 700}},
    {{0, 0}, {7, 3}, {9, 4}, {16, 6}, {3, 9}}};

void edges() {
    for (const Polygon& polygon : {Polygon{{2, 1}, {5, 1}, {5, 4}, {-1, 7}}, convexOnes[7]}) {
        for (const Polygon& turn : turnsOf(polygon)) {
            const Pixel a = turn[0];
            const Pixel b = turn[1];
            for (const Pixel point : {a, b, turn[2], Pixel{7, -2}, Pixel{a.x + 1, a.y - 1}}) {
                given("the edge from {} to {}, and the point {}", a, b, point);
                const std::int64_t value = Edge::through(a, b).valueAt(point);
                const int sign = glm::sign(side(a, b, point));
                expectOr("the sign of ax + by + c", glm::sign(static_cast<double>(value)), sign,
                         sign == 0 ? "Both ends must give 0. Look at each term of the product."
                                   : "It is positive on the right of the way from start to end.");
            }
        }
    }
    for (const auto& polygons : {convexOnes, concaveOnes}) {
        for (const Polygon& polygon : polygons) {
            for (const Polygon& turn : turnsOf(polygon)) {
                given("{}, and its reverse", textOf(turn));
                const bool forward = isClockwise(turn);
                const bool backward = isClockwise(reversed(turn));
                const bool isFirst = turn == convexOnes[0];
                const char* advice =
                    isFirst && backward && !forward
                        ? "Both are the opposite. Remember that y grows downward."
                        : "Sum the area over all edges, the closing one too, and do not round it.";
                expectOr("isClockwise", forward, true, advice);
                expectOr("isClockwise of the reverse", backward, false, advice);
            }
        }
    }
}

void convexity() {
    const auto check = [](const Polygon& polygon, bool answer, const char* advice) {
        for (const Polygon& turn : turnsOf(polygon)) {
            given("{}", textOf(turn));
            expectOr("isConvex", isConvex(turn), answer, advice);
            given("{}", textOf(reversed(turn)));
            expectOr("isConvex", isConvex(reversed(turn)), answer,
                     "Its reverse is judged rightly. Either winding is allowed.");
        }
    };
    for (const Polygon& polygon : convexOnes) {
        check(polygon, true, "A vertex on an edge's line gives 0, and that is not the outer side.");
    }
    for (const Polygon& polygon : concaveOnes) {
        check(polygon, false, "Test every vertex against every edge, the closing one too.");
    }
    check({{5, 0}, {8, 9}, {0, 3}, {10, 3}, {2, 9}}, false,
          "A star always turns the same way. Test all vertices against each edge.");
    check({{100, 100}, {300, 200}, {300, 100}, {100, 200}}, false, "Two of its edges cross.");
    for (const Polygon& begun : {Polygon{{5, 6}, {90, 20}}, Polygon{{5, 6}}, Polygon()}) {
        given("{}", textOf(begun));
        expectOr("isConvex", isConvex(begun), true,
                 "The user has only begun, and no vertex is on the outer side of an edge.");
    }
}

/// The least and the most x at which the outline meets a row.
std::pair<double, double> reachOf(const Polygon& polygon, int y) {
    std::pair<double, double> reach{1e9, -1e9};
    for (std::size_t i = 0; i < polygon.size(); ++i) {
        const Pixel a = polygon[i];
        const Pixel b = polygon[(i + 1) % polygon.size()];
        if (a.y != b.y && (y - a.y) * (y - b.y) <= 0) {
            const double x = a.x + 1.0 * (b.x - a.x) * (y - a.y) / (b.y - a.y);
            reach = {std::min(reach.first, x), std::max(reach.second, x)};
        }
    }
    return reach;
}

std::vector<Pixel> pixelsOf(const std::vector<Span>& spans) {
    std::vector<Pixel> pixels;
    for (const Span& span : spans) {
        for (int x = std::max(span.left, -3000); x <= std::min(span.right, 3000); ++x) {
            pixels.push_back({x, span.y});
        }
    }
    return pixels;
}

/// An end of a span may be rounded either way. In a large polygon, a crossing that is a whole
/// number may come out a hair beside it.
void checkFill(const Polygon& polygon) {
    given("{}", textOf(polygon));
    std::vector<Span> spans = fillConvex(polygon);
    std::erase_if(spans, [](const Span& span) { return span.left > span.right; });
    std::ranges::stable_sort(spans, {}, &Span::y);
    const auto [top, bottom] = std::ranges::minmax(polygon, {}, &Pixel::y);
    const double hair = bottom.y > 10 ? 1e-6 : 0;
    std::vector<Span> expected;
    for (int y = top.y; y <= bottom.y; ++y) {
        const auto [l, d] = reachOf(polygon, y);
        const auto theirs = std::ranges::lower_bound(spans, y, {}, &Span::y);
        const bool isThere = theirs != spans.end() && theirs->y == y;
        if (isThere && std::abs(theirs->left - l) < 1 + hair &&
            std::abs(theirs->right - d) < 1 + hair) {
            expected.push_back(*theirs);
        } else if (std::ceil(l + hair) <= std::floor(d - hair)) {
            expected.push_back(
                {y, static_cast<int>(std::ceil(l)), static_cast<int>(std::floor(d))});
        }
    }
    if (spans != expected) {
        expectPixels(pixelsOf(spans), pixelsOf(expected),
                     spans.empty() ? "Left and right depend on the winding: see inwardEdges."
                     : spans.size() < expected.size()
                         ? "A row is missing. The first and the last row are filled too, and so is "
                           "a span of one pixel."
                         : "L is the largest crossing of a left edge, and D the smallest of a "
                           "right one. Both belong to the span.");
    }
}

void fill() {
    for (const auto& [edge, y, x] : {std::tuple(Edge{2, 3, -10}, 1, 3.5),
                                     {Edge{-4, 5, -7}, -2, -4.25},
                                     {Edge{-1428, 634, 2721928}, 700, 3165728.0 / 1428}}) {
        given("the edge with (a, b, c) = {}, and the row {}", glm::dvec3(edge.a, edge.b, edge.c),
              y);
        expect("the crossing", crossingOf(edge, y), x,
               {{std::trunc(x), "A division of whole numbers drops the fraction."}});
    }
    for (const Polygon& polygon : convexOnes) {
        checkFill(polygon);
        checkFill(reversed(polygon));
    }
}

/// The pixels around each vertex, and around points of each edge's line, inside and past its ends.
std::vector<Pixel> pointsNear(const Polygon& polygon) {
    std::vector<Pixel> points;
    for (const Polygon& turn : turnsOf(polygon)) {
        const Pixel way{turn[1].x - turn[0].x, turn[1].y - turn[0].y};
        for (const double t : {0.0, 0.5, 1.0 / std::max(std::gcd(way.x, way.y), 1), 2.0}) {
            for (int i = 0; i < 9; ++i) {
                points.push_back({turn[0].x + static_cast<int>(t * way.x) + i % 3 - 1,
                                  turn[0].y + static_cast<int>(t * way.y) + i / 3 - 1});
            }
        }
    }
    return points;
}

const char* adviceOn(Relation actual, Relation answer) {
    if (answer == Relation::OnTheEdge) {
        return "A value of 0 is on the edge, if the other signs agree.";
    }
    if (actual != Relation::OnTheEdge) {
        return "Look at the sign of every edge.";
    }
    return answer == Relation::Outside
               ? "A point on an edge's line can still be outside another edge."
               : "Only an exact 0 is on an edge. edgesOf skips a repeated vertex.";
}

void checkPoints(const Polygon& clockwise, const Polygon& wound) {
    given("{}", textOf(wound));
    for (const Pixel point : pointsNear(clockwise)) {
        const int least = leastSide(clockwise, point);
        const Relation answer = least < 0    ? Relation::Outside
                                : least == 0 ? Relation::OnTheEdge
                                             : Relation::Inside;
        if (const Relation actual = locate(point, wound); actual != answer) {
            given("{}, and the point {}", textOf(wound), point);
            fail("the answer", std::string(nameOf(actual)), std::string(nameOf(answer)),
                 wound != clockwise ? "Its reverse is judged rightly. Either winding is allowed."
                                    : adviceOn(actual, answer));
        }
    }
}

void manualsFigure() {
    given("figure 4.1, filled by fillConvex, and then painted where locate does not say outside");
    std::vector<Pixel> located;
    std::vector<Pixel> inside;
    for (int i = 0; i < 128 * 96; ++i) {
        const Pixel point{i % 128 * 5, i / 128 * 5};
        if (locate(point, figure) != Relation::Outside) {
            located.push_back({i % 128, i / 128});
        }
        if (leastSide(figure, point) >= 0) {
            inside.push_back({i % 128, i / 128});
        }
    }
    std::vector<Pixel> filled;
    for (const Pixel pixel : pixelsOf(fillConvex(figure))) {
        if (pixel.x % 5 == 0 && pixel.y % 5 == 0) {
            filled.push_back({pixel.x / 5, pixel.y / 5});
        }
    }
    for (const std::vector<Pixel>& pixels : {filled, located}) {
        expectPicture(pictureOf(pixels, {128, 96}), pictureOf(inside, {128, 96}), wholeWeek);
    }
}

void pointTest() {
    for (const Polygon& polygon : convexOnes) {
        checkPoints(polygon, polygon);
        checkPoints(polygon, reversed(polygon));
    }
    onceAllIsWritten(manualsFigure);
}

[[maybe_unused]] const bool isAdded = addChecks(
    {{"edges", edges}, {"convexity", convexity}, {"fill", fill}, {"point-in-polygon", pointTest}});

}  // namespace
}  // namespace learn
