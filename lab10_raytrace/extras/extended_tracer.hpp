// Ray tracing with glass, smooth meshes and vast distances, built from the lesson's steps. A scene
// that has none of these is left to the lesson's Tracer.
#pragma once

#include <array>
#include <limits>

#include "../tracer.hpp"

#include "extended_scene.hpp"

namespace lab10 {

/// A ray that leaves a surface, and the coefficient of its colour.
struct Bounce {
    Ray ray;
    double k = 0;
};

struct ExtendedTracer {
    const ExtendedScene& scene;
    TraceSettings settings;

    [[nodiscard]] Tracer lesson() const { return {scene, settings}; }

    /// Whether the lesson would follow the ray, and it is strong enough to change its pixel.
    [[nodiscard]] bool isWorthFollowing(Path path) const;

    /// The path by which isWorthFollowing() judges a bounce.
    [[nodiscard]] Path after(Path path, const Bounce& bounce) const;

    /// A ray that leaves a surface, moved on by the offset, and in a vast scene to its `runUp`.
    [[nodiscard]] Ray leaving(const Ray& ray,
                              double toLight = std::numeric_limits<double>::infinity()) const;

    /// The lesson, with its depth cut to the reflections of this ray that are worth following.
    [[nodiscard]] Tracer lessonFor(Ray ray, Path path = {}) const;

    /// The colour that arrives along a ray, not yet clamped.
    [[nodiscard]] Rgb trace(const Ray& ray, Path path = {}) const;

    /// What one source adds to the colour of the place where the ray met an object.
    [[nodiscard]] Rgb lightFrom(const Light& light, const Ray& ray, const Intersection& hit) const;

    /// The share of a source's light that reaches a point: 1, 0 in shadow, or between behind glass.
    [[nodiscard]] double visibility(const Light& light, const Intersection& hit) const;

    /// The reflected ray and the refracted one.
    [[nodiscard]] std::array<Bounce, 2> bounces(const Ray& ray, const Intersection& hit) const;
};

}  // namespace lab10
