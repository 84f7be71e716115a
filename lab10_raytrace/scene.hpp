// A whole scene, as one file describes it: the observer, the lights and the objects.
#pragma once

#include <memory>
#include <vector>

#include "camera.hpp"
#include "scene_object.hpp"

namespace lab10 {

struct Light {
    Vec3 position{};
    Rgb rgb{};
};

struct RTScene {
    Camera camera;
    Rgb gaIntensity{};  ///< the global ambient light
    std::vector<Light> sources;
    std::vector<std::unique_ptr<SceneObject>> objects;

    /// A ray with no more than this share in its pixel is not worth following: see cutoff.hpp.
    double leastWeight = 0;

    /// Its `object` is null if the ray meets nothing.
    [[nodiscard]] Intersection findIntersection(const Ray& ray) const {
        Intersection nearest;
        for (const auto& object : objects) {
            object->updateIntersection(nearest, ray);
        }
        return nearest;
    }
};

}  // namespace lab10
