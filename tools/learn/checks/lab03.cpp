// Week 3. A line is held to its equation, and clipping to the parametric form of the segment.
#include <algorithm>
#include <cmath>
#include <set>

#include "lab03_lines/cohen_sutherland.hpp"
#include "lab03_lines/parallel.hpp"
#include "raster/bresenham.hpp"

#include "dice.hpp"
#include "pictures.hpp"

namespace learn {
namespace {

using irg::Pixel;
using namespace lab03;

glm::dvec2 placeOf(Pixel pixel) {
    return {pixel.x, pixel.y};
}

/// The simpler lines have passed, so what is new in this one is the likely cause.
std::string_view adviceOn(const std::vector<Pixel>& pixels, Pixel start, Pixel end) {
    const auto has = [&](Pixel pixel) { return std::ranges::count(pixels, pixel) > 0; };
    const int dx = end.x - start.x;
    const int dy = end.y - start.y;
    const int count = std::max(std::abs(dx), std::abs(dy)) + 1;
    if (count == 1) {
        return "A line with both ends in one place is that one pixel.";
    }
    if (count > 10) {
        return "Short lines are right, and this long one is not. Is the slope rounded, is a type "
               "too small, or is a coordinate cut toward 0?";
    }
    if (dx < 0 && pixels.size() < 2) {
        return "The line runs from right to left. Swap its ends, or step backward.";
    }
    if (std::abs(dy) > std::abs(dx) && std::ssize(pixels) < count) {
        return "The line is steep, so it needs one pixel in each row: exchange the roles of x and "
               "y.";
    }
    if (std::ssize(pixels) != count) {
        return "Both ends belong to the line, and each step between them has one pixel.";
    }
    if (dx * dy < 0 && !(has(start) && has(end))) {
        return "Here y falls as x grows. Step by -1, and let the error grow by a positive number.";
    }
    return "Take the pixel nearest the line: the error starts at half a pixel.";
}

void checkLine(Pixel start, Pixel end) {
    given("the line from {} to {}", start, end);
    const std::vector<Pixel> pixels = irg::bresenham(start, end);
    std::set<std::pair<int, int>> theirs;
    for (const Pixel pixel : pixels) {
        theirs.emplace(pixel.x, pixel.y);
    }
    const int steps = std::max(std::abs(end.x - start.x), std::abs(end.y - start.y));
    std::vector<Pixel> nearest;
    for (int step = 0; step <= steps; ++step) {
        const glm::dvec2 exact =
            glm::mix(placeOf(start), placeOf(end), step / std::max(1.0 * steps, 1.0));
        const glm::ivec2 up = glm::round(exact + 1e-9);  // a tie goes either way
        const glm::ivec2 down = glm::round(exact - 1e-9);
        nearest.push_back(theirs.contains({up.x, up.y}) ? Pixel{up.x, up.y}
                                                        : Pixel{down.x, down.y});
    }
    expectPixels(pixels, nearest, adviceOn(pixels, start, end));
}

/// Octant by octant, as the manual builds the algorithm up.
void bresenham() {
    const Pixel start{3, 4};
    for (const Pixel sign : {Pixel{1, 1}, Pixel{1, -1}, Pixel{-1, 1}, Pixel{-1, -1}}) {
        for (const bool isSteep : {false, true}) {
            for (int along = 1; along <= 9; ++along) {
                for (int across = 0; across <= along; ++across) {
                    checkLine(start, {start.x + sign.x * (isSteep ? across : along),
                                      start.y + sign.y * (isSteep ? along : across)});
                }
            }
        }
    }
    checkLine(start, start);
    checkLine({0, 0}, {4, 12});
    Dice dice;
    for (int i = 0; i < 24; ++i) {
        const Pixel from = dice.pixelIn({1920, 1080});
        checkLine(from, dice.pixelIn({1920, 1080}));
    }
    checkLine({-40, 700}, {2559, 701});
    checkLine({900, 1400}, {899, -30});
}

void controlLine() {
    for (const Pixel way : {Pixel{5, 0}, Pixel{0, 5}, Pixel{3, 4}, Pixel{-4, 3}, Pixel{-1, 0},
                            Pixel{0, -1}, Pixel{1, -1}, Pixel{-613, -402}, Pixel{1900, -7}}) {
        for (const double distance : {4.0, 2.5}) {
            const Segment segment{{700, 500}, {700 + way.x, 500 + way.y}};
            given("the segment from {} to {}, and the distance {}", segment.start, segment.end,
                  distance);
            const glm::dvec2 across(-way.y, way.x);
            const glm::dvec2 right = glm::normalize(across) * distance;
            expect("the offset", offsetToTheRight(segment, distance), right,
                   {{-right, "That is its left side: on the screen, y grows downward."},
                    {across * distance, "Divide by the segment's length."},
                    {right * 4.0 / distance, "Use the parameter distance."}});
        }
    }
    given("the segment from (7, 7) to (7, 7)");
    expect("the offset", offsetToTheRight({{7, 7}, {7, 7}}, 4), glm::dvec2(0));
}

constexpr Rectangle smallArea{.left = 10, .top = 20, .right = 50, .bottom = 40};
/// The middle of a window of 640x480.
constexpr Rectangle middle{.left = 160, .top = 120, .right = 479, .bottom = 359};

std::string textOf(const Rectangle& area) {
    return fmt::format("the area with left {}, right {}, top {} and bottom {}", area.left,
                       area.right, area.top, area.bottom);
}

std::string bitsOf(Outcode code) {
    return fmt::format("{:04b}", code);
}

void outcodes() {
    const auto placesOn = [](double least, double most, Outcode before, Outcode past) {
        return std::vector<std::pair<double, Outcode>>{
            {least + 5, 0}, {least - 5, before},    {most + 5, past},    {least, 0},
            {most, 0},      {least - 0.01, before}, {most + 0.01, past}, {-700, before}};
    };
    for (const Rectangle& area : {smallArea, middle}) {
        for (const auto& [y, row] : placesOn(area.top, area.bottom, above, below)) {
            for (const auto& [x, column] : placesOn(area.left, area.right, leftOf, rightOf)) {
                given("the point {} and {}", glm::dvec2(x, y), textOf(area));
                const std::string code = bitsOf(outcode({x, y}, area));
                const bool isOnASide =
                    x == area.left || x == area.right || y == area.top || y == area.bottom;
                const char* twice = "A point can be beyond two sides at once.";
                expect("the code (above, below, right, left)", code, bitsOf(row | column),
                       {{isOnASide ? code : "", "The sides belong to the area."},
                        {bitsOf((row | column) ^ (above | below)),
                         "y grows downward, so above is y < top."},
                        {row != 0 ? bitsOf(row) : "", twice},
                        {column != 0 ? bitsOf(column) : "", twice}});
            }
        }
    }
}

void checkCrossing(const Segment& segment, Outcode code, const Rectangle& area) {
    given("the segment from {} to {}, the code {} and {}", segment.start, segment.end, bitsOf(code),
          textOf(area));
    const glm::dvec2 actual = crossing(segment, code, area);
    const glm::dvec2 start = placeOf(segment.start);
    const glm::dvec2 way = placeOf(segment.end) - start;
    std::vector<glm::dvec2> allowed;
    for (const auto& [bit, axis, side] : {std::tuple(above, 1, area.top),
                                          {below, 1, area.bottom},
                                          {rightOf, 0, area.right},
                                          {leftOf, 0, area.left}}) {
        if ((code & bit) != 0) {
            allowed.push_back(start + way * (side - start[axis]) / way[axis]);
        }
    }
    const glm::dvec2 exact =
        std::ranges::min(allowed, {}, [&](glm::dvec2 p) { return glm::distance(p, actual); });
    const char* whole = "A division of two ints drops the fraction. Keep it, and do not round.";
    expect("the crossing", actual, exact,
           {{glm::floor(exact), whole}, {glm::ceil(exact), whole}, {glm::round(exact), whole}});
}

void crossings() {
    for (const Outcode code : {rightOf, leftOf, above, below, above | leftOf, above | rightOf,
                               below | leftOf, below | rightOf}) {
        checkCrossing({{0, 5}, {80, 55}}, code, smallArea);
        checkCrossing({{613, 37}, {22, 451}}, code, middle);
        checkCrossing({{97, 470}, {590, 11}}, code, middle);
    }
    for (const auto& [upright, level] : {std::pair(above, leftOf), {below, rightOf}}) {
        checkCrossing({{300, 10}, {300, 470}}, upright, middle);
        checkCrossing({{630, 200}, {15, 200}}, level, middle);
    }
}

/// The two ends of the part in the area, or nothing.
std::vector<glm::dvec2> partOf(const Segment& segment, const Rectangle& area) {
    const glm::dvec2 start = placeOf(segment.start);
    const glm::dvec2 way = placeOf(segment.end) - start;
    double from = 0;
    double to = 1;
    for (const auto& [axis, least, most] :
         {std::tuple(0, area.left, area.right), {1, area.top, area.bottom}}) {
        if (way[axis] != 0) {
            const double a = (least - start[axis]) / way[axis];
            const double b = (most - start[axis]) / way[axis];
            from = std::max(from, std::min(a, b));
            to = std::min(to, std::max(a, b));
        } else if (start[axis] < least || start[axis] > most) {
            return {};
        }
    }
    return from <= to ? std::vector{start + from * way, start + to * way}
                      : std::vector<glm::dvec2>();
}

void checkClip(const Segment& segment, const Rectangle& area) {
    const std::vector<glm::dvec2> exact = partOf(segment, area);
    if (!exact.empty() && exact[0] == exact[1] && segment.start != segment.end) {
        return;  // it touches one point, and rounding may decide either way
    }
    given("the segment from {} to {} and {}", segment.start, segment.end, textOf(area));
    std::vector<glm::dvec2> ends;
    if (const std::optional<Segment> part = clip(segment, area)) {
        ends = {placeOf(part->start), placeOf(part->end)};
        if (glm::dot(ends[1] - ends[0], placeOf(segment.end) - placeOf(segment.start)) < 0) {
            std::swap(ends[0], ends[1]);
        }
    }
    const bool isClose = ends.size() == exact.size() && !ends.empty() &&
                         glm::distance(ends[0], exact[0]) + glm::distance(ends[1], exact[1]) < 2;
    expectOr("the two ends, each within half a pixel", ends, exact,
             ends.empty() ? "Give up only when both ends are beyond the same side."
             : isClose    ? "Keep fractions in doubles, and round only at the end."
                          : "Cut again until both codes are 0, or until they share a bit.",
             0.5 + 1e-4);
}

void fanInTheWindow() {
    given("a fan of lines in a window of 640x480, clipped to its middle and drawn by bresenham");
    std::vector<Pixel> actual;
    std::vector<Pixel> expected;
    for (int i = 0; i < 16; ++i) {
        const Segment segment{{40 * i, 0}, {639 - 25 * i, 479 - 9 * i}};
        if (const std::optional<Segment> part = clip(segment, middle)) {
            std::ranges::copy(irg::bresenham(part->start, part->end), std::back_inserter(actual));
        }
        if (const std::vector<glm::dvec2> ends = partOf(segment, middle); !ends.empty()) {
            addLine(expected, ends[0], ends[1]);
        }
    }
    expectPicture(pictureOf(actual, {640, 480}), pictureOf(expected, {640, 480}), wholeWeek);
}

void clipping() {
    const std::vector<Pixel> points{{20, 25}, {41, 36}, {63, 30}, {1, 27}, {33, 3},
                                    {20, 52}, {2, 11},  {58, 47}, {71, 9}, {3, 60},
                                    {10, 25}, {63, 20}, {1, 20},  {20, 2}, {50, 40}};
    for (std::size_t last = 0; last < points.size(); ++last) {
        for (std::size_t first = 0; first <= last; ++first) {
            checkClip({points[first], points[last]}, smallArea);
            checkClip({points[last], points[first]}, smallArea);
        }
    }
    Dice dice;
    for (int i = 0; i < 300; ++i) {
        checkClip({dice.pixelIn({640, 480}), dice.pixelIn({640, 480})}, middle);
    }
    for (const Segment& segment : {Segment{{3, 7}, {636, 471}}, Segment{{150, 2}, {490, 477}}}) {
        checkClip(segment, middle);  // from corner to corner, an end may need two cuts
        checkClip({segment.end, segment.start}, middle);
    }
    onceAllIsWritten(fanInTheWindow);
}

[[maybe_unused]] const bool isAdded = addChecks({{"bresenham", bresenham},
                                                 {"control-line", controlLine},
                                                 {"outcode", outcodes},
                                                 {"crossing", crossings},
                                                 {"clip", clipping}});

}  // namespace
}  // namespace learn
