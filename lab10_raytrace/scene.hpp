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

    /// The nearest place where the ray meets any object. Its `object` is null if there is none.
    [[nodiscard]] Intersection findIntersection(const Ray& ray) const;
};

}  // namespace lab10
