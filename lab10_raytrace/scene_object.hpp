// What all objects of a scene share: a material on each side, and a way to meet a ray.
#pragma once

#include <cstddef>
#include <limits>

#include "ray.hpp"

namespace lab10 {

struct Material {
    Rgb ambient{};    ///< ka
    Rgb diffuse{};    ///< kd
    Rgb specular{};   ///< kr
    double n = 1;     ///< the larger, the smaller the highlight
    double kref = 0;  ///< the share of the reflected ray

    // Our extension, for glass.
    double kt = 0;  ///< the share of the refracted ray
    double refractiveIndex = 1;
};

struct SceneObject;

/// The nearest place found so far where a ray meets an object.
struct Intersection {
    const SceneObject* object = nullptr;
    double lambda = std::numeric_limits<double>::infinity();
    bool front = true;  ///< whether the ray arrives at the object's front side
    Vec3 point{};

    // Our extension, for meshes.
    std::size_t face = 0;
    Vec3 weights{};  ///< the point's barycentric coordinates in that face

    /// Whether a place at this λ is ahead of the ray's start and nearer than this one.
    [[nodiscard]] bool isBeatenBy(double other) const { return other > 0 && other < lambda; }

    [[nodiscard]] const Material& material() const;

    /// The unit normal, turned to the side that the ray came from.
    [[nodiscard]] Vec3 normal() const;
};

struct SceneObject {
    Material front;
    Material back;

    virtual ~SceneObject() = default;

    /// Replaces `nearest` if the ray meets this object before it.
    virtual void updateIntersection(Intersection& nearest, const Ray& ray) const = 0;

    /// The unit normal of the front side.
    [[nodiscard]] virtual Vec3 getNormalInPoint(const Intersection& at) const = 0;

    /// From where to look for the lights.
    [[nodiscard]] virtual Vec3 shadowRayStart(const Intersection& at) const { return at.point; }
};

inline const Material& Intersection::material() const {
    return front ? object->front : object->back;
}

inline Vec3 Intersection::normal() const {
    return (front ? 1.0 : -1.0) * object->getNormalInPoint(*this);
}

}  // namespace lab10
