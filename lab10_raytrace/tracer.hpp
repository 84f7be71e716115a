// The ray tracing algorithm of section 10.2, one ray at a time: the reference engine.
#pragma once

#include <array>

#include "scene.hpp"

namespace lab10 {

inline constexpr int mostBounces = 64;

/// ψ of section 10.2.1: how far on a ray that leaves a surface starts, so as not to meet it again.
inline constexpr double usualOffset = 1e-4;

struct TraceSettings {
    int depth = mostBounces;  ///< how many bounces to follow
    bool mask = false;        ///< every object is plain white, as in figure 10.1a
    double offset = usualOffset;
};

/// Where a ray stands among those of its pixel.
struct Path {
    int depth = 0;      ///< the bounces so far
    double weight = 1;  ///< its share in the pixel's colour
};

/// A ray that leaves a surface, and the coefficient of its colour.
struct Bounce {
    Ray ray;
    double k = 0;

    [[nodiscard]] Path after(Path path) const { return {path.depth + 1, path.weight * k}; }
};

struct Tracer {
    const RTScene& scene;
    TraceSettings settings;

    /// The manual's `slijedi`: the colour that arrives along a ray, not yet clamped.
    [[nodiscard]] Rgb trace(const Ray& ray, Path path = {}) const;

    /// The manual's `utvrdi_boju`: the colour of the place where the ray met an object.
    [[nodiscard]] Rgb determineColor(const Ray& ray, const Intersection& hit, Path path) const;

    /// What one source adds to that colour.
    [[nodiscard]] Rgb lightFrom(const Light& light, const Ray& ray, const Intersection& hit) const;

    /// The share of a source's light that reaches a point: 1, 0 in shadow, or between behind glass.
    [[nodiscard]] double visibility(const Light& light, const Intersection& hit) const;

    /// The reflected ray and the refracted one.
    [[nodiscard]] std::array<Bounce, 2> bounces(const Ray& ray, const Intersection& hit) const;

    [[nodiscard]] bool isWorthFollowing(Path path) const;
};

}  // namespace lab10
