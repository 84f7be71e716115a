// The ray tracing algorithm of section 10.2, one ray at a time.
#pragma once

#include "scene.hpp"

namespace lab10 {

inline constexpr int mostBounces = 64;

/// ψ of section 10.2.1: how far on a ray that leaves a surface starts, so as not to meet it again.
inline constexpr double usualOffset = 1e-4;

struct TraceSettings {
    int depth = mostBounces;  ///< how many bounces to follow
    bool mask = false;        ///< every object is plain white, as in figure 10.1a
    double offset = usualOffset;

    bool operator==(const TraceSettings&) const = default;
};

/// Where a ray stands among those of its pixel.
struct Path {
    int depth = 0;      ///< the bounces so far
    double weight = 1;  ///< its share in the pixel's colour

    /// For the ray of the next bounce, whose colour counts k times.
    [[nodiscard]] Path after(double k) const { return {depth + 1, weight * k}; }
};

struct Tracer {
    const RTScene& scene;
    TraceSettings settings;

    /// The manual's `sljedi`: the colour of the nearest object that the ray meets, not yet
    /// clamped. Black if it meets none.
    [[nodiscard]] Rgb trace(const Ray& ray, Path path = {}) const;

    /// The manual's `utvrdi_boju`: the colour of the place where the ray met an object. White for
    /// the mask. Otherwise the ambient light, once, plus each source that is not hidden, plus kref
    /// times the colour of the reflected ray if that is worth following.
    [[nodiscard]] Rgb determineColor(const Ray& ray, const Intersection& hit, Path path) const;

    /// Whether an object lies between the point and the source. The ray toward the source starts
    /// `settings.offset` further on and stops as much short, since the source may lie on a surface.
    [[nodiscard]] bool isHidden(const Light& light, Vec3 point) const;

    /// Whether a ray is within the depth, and has any share in its pixel.
    [[nodiscard]] bool isWorthFollowing(Path path) const;
};

/// The diffuse and specular light that a source sends back along the ray, if nothing hides it.
/// None if the source is behind the surface.
Rgb intensityFrom(const Light& light, const Ray& ray, const Intersection& hit);

/// The ray mirrored at the place where it met an object. It starts exactly there.
Ray reflectedRay(const Ray& ray, const Intersection& hit);

}  // namespace lab10
