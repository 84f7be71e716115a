// A hierarchy of bounding boxes, which finds the few of many shapes that a ray comes near.
// It needs no pointers: box i of one level holds the boxes of node i of the next, and box i of the
// last level holds shape i.
#pragma once

#include <glm/glm.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <span>
#include <vector>

namespace lab10::fast {

/// Single precision is enough, since every box is larger than it need be by this share of its
/// coordinates. A box only names a shape that is worth the exact test.
inline constexpr double boxMargin = 1e-6;

struct Bounds {
    glm::dvec3 least;
    glm::dvec3 most;

    /// No point of it is further from (0, 0, 0).
    [[nodiscard]] double reach() const { return glm::dot(glm::max(-least, most), glm::dvec3(1)); }
};

struct Box {
    glm::vec3 least{std::numeric_limits<float>::infinity()};  ///< so at first it is empty
    glm::vec3 most{-std::numeric_limits<float>::infinity()};

    static Box around(const Bounds& exact) {
        const double margin = boxMargin * exact.reach();
        return {exact.least - margin, exact.most + margin};
    }
    [[nodiscard]] Bounds seenFrom(glm::dvec3 place, double margin) const {
        return {glm::dvec3(least) - place - margin, glm::dvec3(most) - place + margin};
    }
};

struct BoxedShape {
    Box box;
    std::int64_t name = 0;
};

/// Boxes side by side, for one ray to try at once. No ray meets a place that is not in use.
struct alignas(64) Node {
    static constexpr std::size_t width = 16;

    /// For each axis, the least coordinates and then the greatest.
    std::array<std::array<float, 2 * width>, 3> sides;

    [[nodiscard]] Box boxAt(std::size_t i) const {
        return {{sides[0][i], sides[1][i], sides[2][i]},
                {sides[0][width + i], sides[1][width + i], sides[2][width + i]}};
    }
};

struct Hierarchy {
    Hierarchy() = default;

    /// Puts the shapes, of which there must be some, into the order of the last level.
    explicit Hierarchy(std::span<BoxedShape> shapes);

    std::vector<std::vector<Node>> levels;
    static constexpr std::size_t mostRoots = 3;  ///< the nodes of the first level
    Box whole;

    /// How far to search at first. Among dense shapes a ray soon meets one, and the rest of its way
    /// is not worth a look.
    double firstStride = 0;

    /// Rays that stay within this distance of one of them are quicker to search for as one beam.
    double widestBeam = 0;
};

}  // namespace lab10::fast
