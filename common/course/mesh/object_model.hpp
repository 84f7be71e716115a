// A body as the triangles of its surface (chapter 5 of the manual). Seen from outside, a triangle's
// vertices run anticlockwise, so its normal points outward.
#pragma once

#include <glm/geometric.hpp>
#include <glm/vec3.hpp>

#include <array>
#include <cstdint>
#include <string>
#include <vector>

#include "linalg/ivector.hpp"

namespace irg {

/// ax + by + cz + d = 0, where (a, b, c) is the normal.
struct Plane {
    glm::dvec3 normal{0};  ///< as long as twice the triangle's area, so 0 for a triangle with none
    double d = 0;

    /// Equations 5.2 and 5.4.
    static Plane through(const glm::dvec3& v0, const glm::dvec3& v1, const glm::dvec3& v2) {
        const glm::dvec3 normal = glm::cross(v1 - v0, v2 - v0);
        return {normal, -glm::dot(normal, v0)};
    }

    /// Positive above the plane, where the normal points, and negative below it.
    [[nodiscard]] double valueAt(const glm::dvec3& point) const {
        return glm::dot(normal, point) + d;
    }
};

struct Vertex3D {
    glm::dvec3 position{0};
    glm::dvec3 normal{0};  ///< set by computeVertexNormals()
};

struct Face3D {
    std::array<std::uint32_t, 3> indexes{};  ///< into ObjectModel::vertexes, from 0
    bool visible = true;
    Plane plane;
};

/// The smallest box around a body, with its sides along the axes.
struct Bounds {
    glm::dvec3 least{0};
    glm::dvec3 most{0};

    [[nodiscard]] glm::dvec3 center() const { return (least + most) / 2.0; }
    [[nodiscard]] double largestSpan() const;
};

struct ObjectModel {
    std::vector<Vertex3D> vertexes;
    std::vector<Face3D> faces;

    [[nodiscard]] ObjectModel copy() const { return *this; }
    [[nodiscard]] std::string dumpToOBJ() const;

    [[nodiscard]] Bounds bounds() const;
    [[nodiscard]] std::array<glm::dvec3, 3> cornersOf(const Face3D& face) const {
        return {vertexes[face.indexes[0]].position, vertexes[face.indexes[1]].position,
                vertexes[face.indexes[2]].position};
    }
    [[nodiscard]] glm::dvec3 centerOf(const Face3D& face) const;

    /// Centres the body and scales it to span [-1, 1] along its longest axis. The planes follow.
    void normalize();

    /// Call it after changing vertices or faces by hand.
    void computePlanes();

    /// The normalised mean of the unit normals of the faces around each vertex (section 9.2).
    void computeVertexNormals();

    /// Chapter 7, algorithm 1: a face is visible if the eye is above its plane.
    void determineFaceVisibilities1(const IVector& eye);

    /// Chapter 7, algorithm 2: a face is visible if its normal is within 90° of the way to the eye.
    void determineFaceVisibilities2(const IVector& eye);
};

/// The vector at length 1. The zero vector stays as it is, where glm::normalize would give NaN.
inline glm::dvec3 unitOrZero(const glm::dvec3& vector) {
    const double length = glm::length(vector);
    return length > 0 ? vector / length : glm::dvec3(0);
}

}  // namespace irg
