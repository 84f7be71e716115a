#include "sketch.hpp"

#include <glm/common.hpp>
#include <glm/geometric.hpp>

#include <algorithm>
#include <cmath>
#include <numbers>

namespace irg {

void Sketch::line(Path points, Pen pen) {
    shapes.push_back({std::move(points), pen});
}

void Sketch::loop(Path points, Pen pen) {
    if (!points.empty()) {
        points.push_back(points.front());
        line(std::move(points), pen);
    }
}

void Sketch::arrow(glm::dvec2 from, glm::dvec2 to, Pen pen) {
    const double length = glm::distance(from, to);
    if (length < 1) {
        return;
    }
    const glm::dvec2 along = (to - from) / length * std::min(6.0 + 2 * pen.width, length / 2);
    const glm::dvec2 across = glm::dvec2(-along.y, along.x) * 0.35;
    const Path head{to, to - along + across, to - along - across};
    line({from, to - along}, pen);
    fill(head, pen.color);
    loop(head, {pen.color, 1});
}

void Sketch::fill(Path points, Color color) {
    shapes.push_back({std::move(points), {color}, true});
}

void Sketch::box(glm::dvec2 corner, glm::dvec2 opposite, Color color) {
    fill(rectangle(corner, opposite), color);
}

void Sketch::dot(glm::dvec2 center, Color color, double radius) {
    constexpr int sides = 16;
    Path rim;
    for (int i = 0; i < sides; ++i) {
        const double angle = 2 * std::numbers::pi * i / sides;
        rim.push_back(center + radius * glm::dvec2(std::cos(angle), std::sin(angle)));
    }
    fill(rim, color);
    loop(rim, {color, 1});  // lines are smoothed, and fills are not
}

void Sketch::label(glm::dvec2 center, std::string text, Color color) {
    const glm::ivec2 pixel = glm::round(glm::clamp(center, -1.0, 1.0 * longestSide));
    annotations.labels.push_back({{pixel.x, pixel.y}, std::move(text), color});
}

void Sketch::note(std::string text, Corner corner) {
    annotations.notes.push_back({std::move(text), corner});
}

Path rectangle(glm::dvec2 corner, glm::dvec2 opposite) {
    return {corner, {opposite.x, corner.y}, opposite, {corner.x, opposite.y}};
}

std::size_t stepOf(int counter, std::size_t count) {
    const auto steps = static_cast<int>(count);
    return static_cast<std::size_t>((counter % steps + steps) % steps);
}

}  // namespace irg
