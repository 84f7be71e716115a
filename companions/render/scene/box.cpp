#include "box.hpp"

#include <algorithm>

namespace irg::render {

int Box::longestAxis() const {
    const glm::vec3 span = most - least;
    return span.x >= span.y && span.x >= span.z ? 0 : span.y >= span.z ? 1 : 2;
}

std::array<glm::vec3, 8> Box::corners() const {
    std::array<glm::vec3, 8> all{};
    for (unsigned i = 0; i < all.size(); ++i) {
        all[i] = glm::mix(least, most, glm::bvec3(i & 1U, i & 2U, i & 4U));
    }
    return all;
}

bool Box::touches(const Box& other) const {
    return glm::all(glm::lessThanEqual(least, other.most)) &&
           glm::all(glm::lessThanEqual(other.least, most));
}

Box transformed(const glm::mat4& matrix, const Box& box) {
    Box image;
    for (const glm::vec3& corner : box.corners()) {
        image.add(transformed(matrix, corner));
    }
    return image;
}

Frustum::Frustum(const glm::mat4& toClip) {
    // A point shows if -w ≤ x, y, z ≤ w, and each of the six inequalities is a plane.
    const glm::mat4 rows = glm::transpose(toClip);
    planes_ = {rows[3] + rows[0], rows[3] - rows[0], rows[3] + rows[1],
               rows[3] - rows[1], rows[3] + rows[2], rows[3] - rows[2]};
}

bool Frustum::mayShow(const Box& box) const {
    return std::ranges::all_of(planes_, [&](const glm::vec4& plane) {
        const glm::vec3 innermost =
            glm::mix(box.least, box.most, glm::greaterThan(glm::vec3(plane), glm::vec3(0)));
        return glm::dot(plane, glm::vec4(innermost, 1)) >= 0;
    });
}

}  // namespace irg::render
