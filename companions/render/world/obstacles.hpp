// Triangles to stand on and to bump into, in a tree of boxes so that a query meets only near ones.
#pragma once

#include <array>
#include <optional>
#include <vector>

#include "render/scene/box.hpp"

namespace irg::render {

using Corners = std::array<glm::vec3, 3>;

glm::vec3 closestPoint(const Corners& triangle, const glm::vec3& point);

class Obstacles {
public:
    explicit Obstacles(std::vector<Corners> triangles = {});

    /// Of the highest triangle over or under the point, if there is one.
    [[nodiscard]] std::optional<float> heightAt(const glm::vec3& point) const;

    /// The distance to the nearest triangle, or `most` if that is less.
    [[nodiscard]] float clearance(const glm::vec3& point, float most) const;

    /// Where a ball ends that sets out from `from` for `to`, and slides along what it meets.
    [[nodiscard]] glm::vec3 slide(glm::vec3 from, const glm::vec3& to, float radius) const;

private:
    struct Node {
        Box box;
        std::size_t first = 0;
        std::size_t count = 0;
        std::size_t after = 0;  ///< the next node that is not below this one
    };

    void build(std::size_t first, std::size_t count);
    void forEachIn(const Box& box, const auto& visit) const;
    [[nodiscard]] glm::vec3 pushedOut(glm::vec3 center, float radius) const;

    std::vector<Corners> triangles_;
    std::vector<Node> nodes_;  ///< each is followed by those below it
};

}  // namespace irg::render
