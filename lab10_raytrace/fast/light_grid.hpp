// The shapes in each direction from a light, so that a shadow ray needs no search. The directions
// are the cells on the six faces of a cube around the light.
#pragma once

#include <glm/vec2.hpp>

#include <algorithm>
#include <numeric>
#include <tuple>

#include "hierarchy.hpp"

namespace lab10::fast {

struct LightGrid {
    static constexpr int side = 64;    ///< cells along a face
    static constexpr int steps = 256;  ///< along a cell, and from the light to the furthest shape
    static constexpr int mostInCell = 256;
    static constexpr std::size_t mostEntries = 250'000;

    static int cellAt(int face, int x, int y) { return (face * side + y) * side + x; }

    /// A rectangle in a cell and its least depth, as five bytes with a spare bit above each. One
    /// subtraction from a point then compares all five: a greater byte borrows the spare bit.
    static std::int64_t pack(glm::ivec2 least, glm::ivec2 most, std::int64_t depth) {
        const std::int64_t fromTop = 255 - most.y;
        return least.x | least.y << 9 | (255 - most.x) << 18 | fromTop << 27 | depth << 36;
    }
    static constexpr std::int64_t spareBits = 0400'400'400'400'400;
    static constexpr int packedBits = 45;

    glm::dvec3 light{};
    double stepsPerDepth = 0;
    std::vector<int> firstOfCell;
    std::vector<std::int64_t> entries;  ///< a shape's packed outline, and above that its number

    /// The corners of a box's outline, in steps, and its least depth. It may cover no cell.
    static std::tuple<glm::ivec2, glm::ivec2, double> outlineOf(const Bounds& box, int face) {
        const auto [low, high] = box;
        const int axis = face / 2;
        const double nearest = std::max(face % 2 == 0 ? low[axis] : -high[axis], 1e-200);
        const double furthest = face % 2 == 0 ? high[axis] : -low[axis];
        const glm::dvec2 from(low[(axis + 1) % 3], low[(axis + 2) % 3]);
        const glm::dvec2 to(high[(axis + 1) % 3], high[(axis + 2) % 3]);
        if (furthest <= std::max({0.0, from.x, from.y, -to.x, -to.y})) {
            return {glm::ivec2(steps), glm::ivec2(0), 0};
        }
        const auto inSteps = [](glm::dvec2 onFace) -> glm::ivec2 {
            return glm::clamp((onFace + 1.0) * (side * steps / 2.0), 0.0, side * steps - 1.0);
        };
        return {inSteps(glm::min(from / nearest, from / furthest)),
                inSteps(glm::max(to / nearest, to / furthest)), nearest};
    }

    /// Takes each box to be larger by `margin`. It gets no entries if the shapes crowd too much.
    static LightGrid around(glm::dvec3 light, const Hierarchy& hierarchy, double margin) {
        const Bounds whole = hierarchy.whole.seenFrom(light, margin);
        const double stepsPerDepth = (steps - 1) / whole.reach();
        std::vector<int> ends(6 * side * side + 1);
        std::vector<std::pair<int, std::int64_t>> found;
        const std::vector<Node>& nodes = hierarchy.levels.back();
        for (std::int64_t shape = 0; shape < std::ssize(nodes) * int{Node::width}; ++shape) {
            const Node& node = nodes[shape / Node::width];
            const Bounds box = node.boxAt(shape % Node::width).seenFrom(light, margin);
            for (int face = 0; face < 6; ++face) {
                const auto [first, last, nearest] = outlineOf(box, face);
                for (int y = first.y / steps; y <= last.y / steps; ++y) {
                    for (int x = first.x / steps; x <= last.x / steps; ++x) {
                        if (++ends[cellAt(face, x, y)] > mostInCell || found.size() > mostEntries) {
                            return {};
                        }
                        const glm::ivec2 least = glm::max(first - steps * glm::ivec2(x, y), 0);
                        const glm::ivec2 most = glm::min(last - steps * glm::ivec2(x, y), 255);
                        const auto depth = static_cast<int>(nearest * stepsPerDepth);
                        found.emplace_back(cellAt(face, x, y),
                                           pack(least, most, depth) | shape << packedBits);
                    }
                }
            }
        }
        std::partial_sum(ends.begin(), ends.end(), ends.begin());
        std::vector<std::int64_t> entries(found.size() + Node::width);  // whole vectors are read
        for (const auto& [cell, entry] : found) {
            entries[--ends[cell]] = entry;
        }
        return {light, stepsPerDepth, std::move(ends), std::move(entries)};
    }
};

}  // namespace lab10::fast
