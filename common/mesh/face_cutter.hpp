// Turns the faces of a file into triangles, over vertices that are already read.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "mesh/object_model.hpp"
#include "text/lines.hpp"

namespace irg {

class FaceCutter {
public:
    using Triangle = std::array<std::size_t, 3>;  ///< three of the face's corners, counted from 0

    explicit FaceCutter(const ObjectModel& model) : model_(model) {}

    // The results are valid until the next call. Both throw InputError.

    /// From the operands of an OBJ file's `f`.
    std::span<const Triangle> cut(const Line& operands, std::size_t verticesBefore);
    /// From indexes that the model has.
    std::span<const Triangle> cut(std::span<const std::uint32_t> corners, Location where);

    [[nodiscard]] std::array<std::uint32_t, 3> verticesOf(const Triangle& triangle) const {
        return {corners_[triangle[0]], corners_[triangle[1]], corners_[triangle[2]]};
    }

private:
    std::span<const Triangle> cutCorners(Location where);

    const ObjectModel& model_;
    std::vector<std::uint32_t> corners_;
    std::vector<glm::dvec3> outline_;
    std::vector<Triangle> triangles_;
};

}  // namespace irg
