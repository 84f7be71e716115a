// Boxes with their sides along the axes, and the test by which the renderer culls them.
#pragma once

#include <glm/geometric.hpp>
#include <glm/mat4x4.hpp>

#include <array>
#include <limits>

namespace irg::render {

/// It starts empty.
struct Box {
    glm::vec3 least{std::numeric_limits<float>::max()};
    glm::vec3 most{std::numeric_limits<float>::lowest()};

    void add(const glm::vec3& point) { add(Box{point, point}); }
    void add(const Box& other) {
        least = glm::min(least, other.least);
        most = glm::max(most, other.most);
    }

    [[nodiscard]] bool empty() const { return least.x > most.x; }
    [[nodiscard]] glm::vec3 center() const { return (least + most) / 2.0F; }
    [[nodiscard]] float diagonal() const { return glm::distance(least, most); }
    [[nodiscard]] int longestAxis() const;
    [[nodiscard]] std::array<glm::vec3, 8> corners() const;

    [[nodiscard]] bool touches(const Box& other) const;
    /// 0 for a point inside.
    [[nodiscard]] float distanceTo(const glm::vec3& point) const {
        return glm::distance(point, glm::clamp(point, least, most));
    }

    bool operator==(const Box&) const = default;
};

/// Divides by w, so it serves for projections too.
inline glm::vec3 transformed(const glm::mat4& matrix, const glm::vec3& point) {
    const glm::vec4 image = matrix * glm::vec4(point, 1);
    return glm::vec3(image) / image.w;
}

/// The box around the transformed box.
Box transformed(const glm::mat4& matrix, const Box& box);

/// The part of space that a projection shows.
class Frustum {
public:
    explicit Frustum(const glm::mat4& toClip);

    /// False only if none of the box is in it.
    [[nodiscard]] bool mayShow(const Box& box) const;

private:
    std::array<glm::vec4, 6> planes_{};  ///< positive on the inner side
};

}  // namespace irg::render
