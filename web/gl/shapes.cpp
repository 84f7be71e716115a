#include "shapes.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "app/window/pixel_density.hpp"

#include "batch.hpp"
#include "state.hpp"

namespace irg::web {
namespace {

glm::vec4 fromWindow(glm::dvec2 pixel, double z) {
    const glm::dvec4 area = state.viewport;
    return {2 * (pixel.x - area.x) / area.z - 1, 2 * (pixel.y - area.y) / area.w - 1, z, 1};
}

/// `cornerAt` gets -1 or 1 for each of the two directions.
void addQuadrilateral(auto cornerAt) {
    const std::array corners{cornerAt(-1, -1), cornerAt(-1, 1), cornerAt(1, -1), cornerAt(1, 1)};
    for (const int i : {0, 1, 2, 2, 1, 3}) {
        addToBatch(corners[i]);
    }
}

/// Cuts the line to the view volume. False if nothing is left.
bool clip(Vertex& from, Vertex& to) {
    for (int plane = 0; plane < 6; ++plane) {
        const double side = plane % 2 == 0 ? 1 : -1;
        const double a = from.position.w + side * from.position[plane / 2];
        const double b = to.position.w + side * to.position[plane / 2];
        if (!(a >= 0 || b >= 0)) {
            return false;
        }
        if (a < 0 || b < 0) {
            const double t = a / (a - b);
            (a < 0 ? from : to) = {glm::mix(from.position, to.position, t),
                                   glm::mix(from.color, to.color, t)};
        }
    }
    return true;
}

}  // namespace

void addCorner(const Vertex& vertex) {
    addToBatch({vertex.position, vertex.color});
}

void addPoint(const Vertex& vertex) {
    if (!(vertex.position.w > 0)) {
        return;
    }
    // It covers whole pixels. One on a border, but for rounding, goes to the right and up.
    const glm::dvec3 place = toWindow(vertex.position);
    const double half = std::max(std::round(state.pointSize), 1.0F) / 2;
    const glm::dvec2 center = glm::floor(glm::dvec2(place) + (0.5 - half + 1.0 / 512)) + half;
    if (2 * half * pixelDensity == 1) {  // a whole picture may come this way, so it is kept quick
        return addToBatch({fromWindow(center, place.z), vertex.color}, GL_POINTS);
    }
    addQuadrilateral([&](int x, int y) {
        return Corner{fromWindow(center + glm::dvec2(x, y) * half, place.z), vertex.color};
    });
}

double addLine(Vertex from, Vertex to, double stipple) {
    if (!clip(from, to)) {
        return stipple;
    }
    const glm::dvec3 start = toWindow(from.position);
    const glm::dvec3 end = toWindow(to.position);
    const glm::dvec2 way = end - start;
    const bool isSmooth = state.has(GL_LINE_SMOOTH);
    const bool isSteep = std::abs(way.y) > std::abs(way.x);
    const double length = isSmooth ? glm::length(way) : std::abs(isSteep ? way.y : way.x);
    if (!(length > 0)) {
        return stipple;
    }
    // A smooth line is a rectangle, with half a pixel more on each side to fade in. A plain one is
    // a band of whole columns or rows, moved back so that it has its first pixel and not its last.
    const glm::dvec2 along = way / length;
    const glm::dvec2 across =
        isSmooth ? glm::dvec2(-along.y, along.x) : glm::dvec2(isSteep, !isSteep);
    const double fade = 1 / pixelDensity;
    const double halfWidth =
        isSmooth ? (state.lineWidth + fade) / 2 : std::max(std::round(state.lineWidth), 1.0F) / 2;
    const int pattern = state.has(GL_LINE_STIPPLE) ? state.stipplePattern : 0xFFFF;
    addQuadrilateral([&](int ahead, int aside) {
        const glm::dvec3& tip = ahead < 0 ? start : end;
        const double beyond = isSmooth ? ahead * fade / 2 : -0.25;
        const double run = stipple + (ahead < 0 ? 0 : length) + beyond;
        Corner corner{.position = fromWindow(
                          glm::dvec2(tip) + beyond * along + aside * halfWidth * across, tip.z),
                      .color = (ahead < 0 ? from : to).color,
                      .dashes = {run / state.stippleFactor, pattern}};
        if (isSmooth) {
            const double halfLength = (length + fade) / 2;
            corner.edges =
                glm::dvec4(aside * halfWidth, ahead * halfLength, halfWidth, halfLength) / fade;
        }
        return corner;
    });
    return stipple + std::ceil(length);
}

}  // namespace irg::web
