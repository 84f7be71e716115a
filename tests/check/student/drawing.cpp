// Labs 2, 3, 4 and 8.

#include <algorithm>
#include <cstdio>
#include <utility>

#include "student.hpp"

namespace student {
namespace {

using Points = std::vector<Point>;

const Vector black{0, 0, 0};
const Vector red{0.8, 0.1, 0.1};
const Vector blue{0.1, 0.1, 0.9};
const Vector green{0.1, 0.6, 0.1};

Points operator+(Points points, Point more) {
    points.push_back(more);
    return points;
}

/// A digital differential analyser, clipped pixel by pixel.
Points pixelsOf(Point from, Point to, const Work& work, const std::function<bool(Point)>& shows) {
    const Point span = glm::abs(to - from);
    const int steps = static_cast<int>(work.has("gaps") ? span.x : std::max(span.x, span.y));
    Points pixels;
    if (work.has("missing-octant") && to.x < from.x && to.y - from.y > span.x) {
        return pixels;
    }
    for (int step = 0; step <= steps; ++step) {
        const Point pixel = glm::round(glm::mix(from, to, step / std::max<double>(steps, 1)));
        if (shows(pixel)) {
            pixels.push_back(pixel);
        }
    }
    return pixels;
}

double turn(Point a, Point b, Point c) {
    return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

/// The signs that turn() takes along the edges, with the given third point or the next vertex.
std::set<double> turnsOf(const Points& polygon, const Point* point) {
    std::set<double> signs;
    for (std::size_t i = 0, n = polygon.size(); i < n; ++i) {
        signs.insert(glm::sign(turn(polygon[i], polygon[(i + 1) % n],
                                    point != nullptr ? *point : polygon[(i + 2) % n])));
    }
    return signs;
}

bool isMixed(const std::set<double>& signs) {
    return signs.contains(1) && signs.contains(-1);
}

bool mayKeepConvex(const Points& polygon) {
    const bool isConvex = !isMixed(turnsOf(polygon, nullptr));
    std::fputs(isConvex ? "" : "Ne moze.\n", stdout);
    return isConvex;
}

void sayWhere(Point at, const Points& polygon, const Work& work) {
    const std::set<double> signs = turnsOf(polygon, &at);
    const bool isOut = isMixed(signs) && !(work.has("endless-edges") && signs.contains(0));
    std::printf("Točka (%g, %g) je %s poligona.\n", at.x, at.y,
                isOut               ? "IZVAN"
                : signs.contains(0) ? "NA BRIDU"
                                    : "UNUTAR");
}

Point deCasteljau(Points points, double t) {
    for (; points.size() > 1; points.pop_back()) {
        std::transform(points.begin(), points.end() - 1, points.begin() + 1, points.begin(),
                       [t](Point a, Point b) { return glm::mix(a, b, t); });
    }
    return points[0];
}

/// The polynomial through point i at t = i/n, which is the interpolating Bézier curve.
Point lagrange(const Points& points, double t) {
    const int n = static_cast<int>(points.size()) - 1;
    Point sum{};
    for (int i = 0; i <= n; ++i) {
        double weight = 1;
        for (int j = 0; j <= n; ++j) {
            weight *= i == j ? 1 : (t * n - j) / (i - j);
        }
        sum += weight * points[i];
    }
    return sum;
}

}  // namespace

void triangles(const Work& work) {
    const std::array<Vector, 6> colors{red,           green,           {0.1, 0.2, 0.9},
                                       {0, 0.8, 0.8}, {0.9, 0.9, 0.2}, {0.8, 0, 0.8}};
    int current = 2;
    std::vector<std::pair<Points, int>> finished;
    Points begun;
    Point pointer{};
    const auto draw = [&](Point size) {
        for (const auto& [corners, color] : finished) {
            paint(GL_TRIANGLES, colors.at(color), corners);
        }
        paint(begun.size() == 1 ? GL_LINES : GL_TRIANGLES, colors.at(current), begun + pointer);
        glPointSize(static_cast<float>(work.value("square", 5)));
        paint(GL_POINTS, colors.at(current), {size - 8.0});
    };
    const auto key = [&](char pressed) {
        const int back = work.has("no-wrap") && current == 0 ? 0 : 5;
        current = (current + (pressed == 'n' ? 1 : back)) % 6;
    };
    const auto button = [&](int, bool isDown, Point at) {
        begun = isDown ? begun : begun + at;
        if (begun.size() == 3) {
            finished.emplace_back(std::exchange(begun, {}), current);
        }
    };
    show(work,
         {.draw = draw, .key = key, .button = button, .move = [&](Point at) { pointer = at; }});
}

void lines(const Work& work) {
    Points ends;
    bool control = true;
    bool clipping = false;
    const Vector ink = work.has("blue") ? blue : Vector(work.has("pale") ? 0.75 : 0);
    const auto draw = [&](Point size) {
        const Point low = glm::floor(size / 4.0);
        const Point high = 3.0 * low;
        if (clipping) {
            paint(GL_LINE_LOOP, green, {low, {low.x, high.y}, high, {high.x, low.y}});
        }
        const auto shows = [&](Point at) {
            return !clipping || work.has("no-clipping") || glm::clamp(at, low, high) == at;
        };
        for (std::size_t i = 0; i + 1 < ends.size(); i += 2) {
            if (clipping && work.has("drops-crossing") && !shows(ends[i]) && !shows(ends[i + 1]) &&
                ends[i].x > high.x && ends[i].y > high.y) {
                continue;
            }
            paint(GL_POINTS, ink, pixelsOf(ends[i], ends[i + 1], work, shows));
            const Point along = glm::normalize(ends[i + 1] - ends[i]);
            const Point aside = Point(along.y, -along.x) * (work.has("left") ? -4.0 : 4.0);
            if (control) {
                paint(GL_LINES, red, {ends[i] + aside, ends[i + 1] + aside});
            }
        }
    };
    show(work, {.background = work.has("pale") ? Vector(1) : Vector(1, 0.95, 0.6),
                .draw = draw,
                .key = [&](char pressed) { (pressed == 'k' ? control : clipping) ^= true; },
                .button = [&](int, bool isDown, Point at) { ends = isDown ? ends + at : ends; }});
}

static bool wouldDent(const Points& polygon, Point at, const Work& work) {
    if (work.has("last-turn")) {
        return turn(polygon.back(), at, polygon[0]) * turn(polygon[0], polygon[1], polygon[2]) < 0;
    }
    return isMixed(turnsOf(polygon + at, nullptr));
}

static void paintPolygon(const Points& shown, bool fills, bool isTesting, const Work& work) {
    const bool refuses = work.has("one-winding") && turnsOf(shown, nullptr).contains(1);
    const bool forgets = work.has("fill-vanishes") && isTesting;
    paint(fills && !refuses && !forgets ? GL_POLYGON : GL_LINE_LOOP,
          work.has("blue") ? blue : black, shown);
}

void polygons(const Work& work) {
    Points polygon;
    Point pointer{};
    bool fills = false;
    bool keepsConvex = false;
    bool isTesting = false;
    Handlers handlers{.move = [&](Point at) { pointer = at; }};
    handlers.draw = [&](Point) {
        const Points shown = isTesting || work.has("no-preview") ? polygon : polygon + pointer;
        paintPolygon(shown, fills, isTesting, work);
    };
    handlers.key = [&](char pressed) {
        if (pressed == 'n' && !(isTesting ^= true)) {
            polygon.clear();
            fills = keepsConvex = false;
        } else if (pressed == 'p' && !isTesting) {
            fills ^= true;
        } else if (pressed == 'k' && !isTesting) {
            keepsConvex ^= mayKeepConvex(polygon);
        }
        handlers.background = keepsConvex ? Vector(0.5, 0.9, 0.5) : Vector(1);
    };
    handlers.button = [&](int, bool isDown, Point at) {
        if (!isDown) {
            return;
        }
        if (isTesting) {
            sayWhere(at, polygon, work);
        } else if (keepsConvex && wouldDent(polygon, at, work)) {
            std::puts("Vrh je odbijen.");
        } else {
            polygon.push_back(at);
        }
    };
    show(work, handlers);
}

void curves(const Work& work) {
    Points points;
    Point* held = nullptr;
    const auto draw = [&](Point) {
        Points near;
        Points through;
        for (int step = 0; step < 20 && points.size() > 1; ++step) {
            const double t = step / (work.has("short-curve") ? 23.0 : 19.0);
            near.push_back(deCasteljau(points, t) - (work.has("whole-pixels") ? 4.0 : 0.0));
            through.push_back(lagrange(points, t));
        }
        paint(GL_LINE_LOOP, work.has("blue") ? Vector(0, 0.5, 1) : red, points);
        paint(GL_LINE_STRIP, {1, 1, 0}, near);
        paint(GL_LINE_STRIP, {1, 1, 1}, through);
        glPointSize(9);
        paint(GL_POINTS, green, points);
    };
    const auto button = [&](int pressed, bool isDown, Point at) {
        held = nullptr;
        if (isDown && (pressed == GLUT_LEFT_BUTTON) != work.has("right-adds")) {
            points.push_back(at);
            return;
        }
        for (Point& point : points) {
            held = isDown && glm::distance(point, at) < 5 ? &point : held;
        }
    };
    show(work, {.background = {0.1, 0.1, 0.3},
                .draw = draw,
                .key = [&](char) { points.clear(); },
                .button = button,
                .move = [&](Point at) { *(held != nullptr ? held : &at) = at; }});
}

}  // namespace student
