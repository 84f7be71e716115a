// A sphere: the points p with |p - center| = radius. Its front side is the outside.
#pragma once

#include "scene_object.hpp"

namespace lab10 {

struct Sphere final : SceneObject {
    Vec3 center{};
    double radius = 1;

    void updateIntersection(Intersection& nearest, const Ray& ray) const override;
    [[nodiscard]] Vec3 getNormalInPoint(const Intersection& at) const override;
};

}  // namespace lab10
