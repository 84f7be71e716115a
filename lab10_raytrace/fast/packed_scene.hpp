// A scene as the fast engine wants it: plain arrays, one for each kind of shape.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "../extras/extended_scene.hpp"
#include "files/huge_pages.hpp"

#include "light_grid.hpp"

namespace lab10::fast {

template <class Item>
using LargeVector = std::vector<Item, irg::LargeAllocator<Item>>;

/// Names what a ray meets, in the order in which the lesson tries things: the object's number, then
/// the triangle's within a mesh, and in the lowest bit whether it is the back side.
using Rank = std::int64_t;

constexpr Rank rankOf(std::size_t object, std::size_t face = 0) {
    return static_cast<Rank>(object) << 32 | static_cast<Rank>(face) << 1;
}
constexpr std::size_t objectOf(Rank rank) {
    return static_cast<std::size_t>(rank >> 32);
}
constexpr std::size_t faceOf(Rank rank) {
    return static_cast<std::uint32_t>(rank) >> 1;
}

struct PackedSphere {
    Vec3 center;
    double radiusSquared;
    Rank rank;
};

/// It holds the points p of its plane with (p - center)·across and (p - center)·along within ±1.
struct PackedPatch {
    Vec3 center;
    Vec3 normal;  ///< v1 × v2
    Vec3 across;
    Vec3 along;
    Rank rank;
};

struct PackedTriangle {
    Vec3 corner;
    Vec3 v1;
    Vec3 v2;
    Rank rank;
};

template <class Shape>
struct Group {
    LargeVector<Shape> shapes;
    Hierarchy hierarchy;  ///< has no levels if the shapes are so few that it is quicker to try all
    std::vector<Bounds> boxes;  ///< one for each shape, or else the hierarchy's whole
};

enum class Kind { Sphere, Patch, Mesh };

/// All that shading needs to know of an object.
struct PackedObject {
    const SceneObject* source;
    Kind kind;
    Vec3 centerOrNormal;  ///< a sphere's centre, or a patch's unit normal
    Glass glass;
};

struct PackedScene {
    /// The scene must outlive this.
    explicit PackedScene(const ExtendedScene& scene);

    const ExtendedScene& source;

    /// The boxes count from the scene's own eye, so a scene far from the origin loses no digits.
    Vec3 origin;
    LargeVector<PackedObject> objects;
    Group<PackedSphere> spheres;
    Group<PackedPatch> patches;
    Group<PackedTriangle> triangles;

    /// The spheres as each light sees them, if worthwhile. A mesh is quicker to search by beams.
    std::vector<LightGrid> grids;

    /// A highlight of less than e to the minus this cannot be seen.
    double faintestHighlight = 0;
};

}  // namespace lab10::fast
