// A body of triangles from an OBJ file, placed in a scene: our extension of the format.
#pragma once

#include <glm/mat3x3.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <memory>

#include "../scene_object.hpp"
#include "mesh/object_model.hpp"

namespace lab10 {

/// A point of a mesh, as a triangle and barycentric coordinates in it.
struct MeshPoint {
    std::size_t face = 0;
    Vec3 weights{1, 0, 0};
};

/// Near the outline, a blended normal can send a ray to the wrong side of its triangle. This
/// mirrors it back to the side that the unit vector `side` points to.
inline Vec3 keptOnSide(Vec3 d, Vec3 side) {
    return d - 2 * std::min(glm::dot(d, side), 0.0) * side;
}

struct Mesh final : SceneObject {
    /// Normalised, with vertex normals. All meshes of one file share it.
    std::shared_ptr<const irg::ObjectModel> body;
    Vec3 center{};
    double scale = 1;
    glm::dmat3 rotation{1};
    bool isFlat = false;  ///< each triangle keeps its own normal

    /// A point of the body, in the scene.
    [[nodiscard]] Vec3 placed(Vec3 point) const { return center + scale * (rotation * point); }

    [[nodiscard]] std::array<Vec3, 3> placedCorners(std::size_t face) const {
        const auto [a, b, c] = body->cornersOf(body->faces[face]);
        return {placed(a), placed(b), placed(c)};
    }

    /// Tries every triangle.
    void updateIntersection(Intersection& inters, const Ray& ray) const override;

    [[nodiscard]] Vec3 getNormalInPoint(Vec3 point) const override {
        return normalAt(locate(point));
    }

    /// Finds the triangle on which a point of the surface lies.
    [[nodiscard]] MeshPoint locate(Vec3 point) const;

    /// For a point whose triangle is known.
    [[nodiscard]] MeshPoint locateOn(std::size_t face, Vec3 point) const;

    /// Moves a point that lies on an edge a little into its triangle, so that locate() cannot take
    /// it for a point of the neighbour.
    [[nodiscard]] Vec3 offEdges(std::size_t face, Vec3 point) const;

    /// The triangle's own.
    [[nodiscard]] Vec3 normalOf(std::size_t face) const {
        return rotation * irg::unitOrZero(body->faces[face].plane.normal);
    }

    /// The vertex normals, blended.
    [[nodiscard]] Vec3 normalAt(const MeshPoint& at) const;

    /// From where to look for the lights: on the curved surface that the normals suggest. From the
    /// triangle itself, its neighbours would cast shadows with steps in them.
    [[nodiscard]] Vec3 shadowRayStart(const MeshPoint& at, bool isFront) const;
};

}  // namespace lab10
