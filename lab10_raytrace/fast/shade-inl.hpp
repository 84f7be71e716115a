// The shading kernel: the vector form of ExtendedTracer::lightFrom and of refract.
// Highway includes this once for each instruction set, so it has no include guard.

#include <hwy/contrib/math/math-inl.h>

#include "../tracer.hpp"

#include "search-inl.hpp"
#include "spots-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace lab10::fast::HWY_NAMESPACE {

/// By repeated squaring, for an n that is whole and not negative.
HWY_INLINE Reals wholePower(Reals x, Reals n) {
    const Ints one = hn::Set(ints, 1);
    Reals power = all(1);
    for (Ints rest = hn::PromoteTo(ints, hn::DemoteTo(halfInts, n));
         !hn::AllTrue(ints, rest == hn::Zero(ints)); rest = hn::ShiftRight<1>(rest)) {
        power = choose(asMask(hn::TestBit(rest, one)), power * x, power);
        x = x * x;
    }
    return power;
}

/// max(cosine, 0)^n
HWY_INLINE Reals highlight(const PackedScene& scene, Reals cosine, Reals n, Mask isLit) {
    const Reals otherwise = hn::IfThenElseZero(n == all(0), all(1));
    // x^n ≤ e^(-n·(1 - x)), so most packets need no logarithm.
    const Mask shows = hn::And(hn::And(isLit, cosine > all(0)),
                               n * (all(1) - cosine) < all(scene.faintestHighlight));
    if (none(shows)) {
        return otherwise;
    }
    const Reals x = choose(shows, hn::Min(cosine, all(1)), all(1));
    if (none(hn::And(shows, hn::Floor(n) < n))) {
        return choose(shows, wholePower(x, hn::IfThenElseZero(shows, n)), otherwise);
    }
    const Reals exponent = n * hn::Log(reals, x);
    return choose(shows, hn::Exp(reals, hn::Max(exponent, all(-scene.faintestHighlight))),
                  otherwise);
}

/// The skip of ExtendedTracer::leaving, in a vast scene.
HWY_NOINLINE inline Triples startOfRunUp(const PackedScene& scene, Rays rays, Reals toLight) {
    const Reals skip = hn::Min(dot(all(scene.origin) - rays.start, rays.d), toLight) - all(runUp);
    rays.isActive = hn::And(rays.isActive, skip > all(runUp));
    if (none(rays.isActive)) {
        return rays.start;
    }
    const Mask isBlocked = findHits(scene, {}, rays, skip, Goal::Any).isMet();
    return choose(hn::AndNot(isBlocked, rays.isActive), rays.at(skip), rays.start);
}

HWY_INLINE Rays leaving(const PackedScene& scene, const Rays& rays, Reals toLight) {
    Rays left = rays.advanced(usualOffset);
    if (HWY_UNLIKELY(scene.source.isVast)) {
        left.start = startOfRunUp(scene, left, toLight);
    }
    return left;
}

HWY_INLINE Rays leavingFor(const PackedScene& scene, const Rays& rays, const Triples& light) {
    return leaving(scene, rays, dot(light - rays.start, rays.d));
}

HWY_INLINE Hits findObstacles(const PackedScene& scene, const Shortlist& list, const Rays& rays,
                              const Triples& light, Goal goal) {
    return findHits(scene, list, rays, dot(light - rays.start, rays.d) - all(usualOffset), goal);
}

/// The share of the light that comes through the glass on the way, and 0 behind anything else.
HWY_NOINLINE inline Reals shareThroughGlass(const PackedScene& scene, const Shortlist& list,
                                            Rays rays, Triples light) {
    Reals share = hn::IfThenElseZero(rays.isActive, all(1));
    for (int surfaces = 0; surfaces < mostBounces && !none(rays.isActive); ++surfaces) {
        const Hits hits = findObstacles(scene, list, rays, light, Goal::Nearest);
        if (none(hits.isMet())) {
            return share;
        }
        share = choose(hits.isMet(), share * gather(scene, hits).kt, share);
        rays = leavingFor(
            scene, {rays.at(hits.lambda), rays.d, hn::And(hits.isMet(), share > all(0))}, light);
    }
    return hn::IfThenZeroElse(rays.isActive, share);
}

HWY_INLINE Reals visibility(const PackedScene& scene, const Shortlist& list, const Rays& rays,
                            const Triples& light) {
    if (!scene.source.glass.empty()) {
        return shareThroughGlass(scene, list, rays, light);
    }
    const Mask isHidden = findObstacles(scene, list, rays, light, Goal::Any).isMet();
    return hn::IfThenElseZero(hn::AndNot(isHidden, rays.isActive), all(1));
}

/// The colour before bounces. With `mirrored` the reflected ray's direction, r·v = l·mirrored.
HWY_INLINE Triples shade(const PackedScene& scene, std::span<const Shortlist> obstacles,
                         const Spots& spots, const Triples& mirrored) {
    const Surfaces& surface = spots.surface;
    Triples color = all(scene.source.gaIntensity) * surface.ambient;
    const Mask shines = dot(surface.specular, surface.specular) > all(0);
    const Mask takesLight = hn::Or(shines, dot(surface.diffuse, surface.diffuse) > all(0));
    for (std::size_t i = 0; i < obstacles.size() && !none(takesLight); ++i) {
        const Light& light = scene.source.sources[i];
        const Triples position = all(light.position);
        const Triples toLight = position - spots.point;
        const Reals height = dot(spots.normal, toLight);  // n·l > -hair, with no root to take
        const Mask faces = hn::And(
            takesLight, height * hn::Abs(height) > all(-hair * hair) * dot(toLight, toLight));
        if (none(faces)) {
            continue;
        }
        const Triples l = normalize(toLight);
        Reals share = hn::IfThenElseZero(faces, all(1));
        if (!obstacles[i].isEmpty()) {
            const Triples& start = spots.shadowRayStart;
            const Triples way = none(surface.isMesh) ? l : normalize(position - start);
            const Rays rays = leavingFor(scene, {start, way, faces}, position);
            share = visibility(scene, obstacles[i], rays, position);
        }
        const Mask isLit = share > all(0);
        const Reals diffuse = hn::IfThenElseZero(isLit, share * dot(spots.normal, l));
        const Reals specular =
            share * highlight(scene, dot(l, mirrored), surface.n, hn::And(isLit, shines));
        color = color + all(light.rgb) * (diffuse * surface.diffuse + specular * surface.specular);
    }
    return color;
}

HWY_INLINE Triples keptOnSide(const Triples& d, const Triples& side) {
    return d - all(2) * hn::Min(dot(d, side), all(0)) * side;
}

struct Refraction {
    Triples d;
    Mask isTotallyReflected;
};

HWY_INLINE Refraction refract(const Triples& d, const Spots& spots) {
    const Reals index = spots.surface.refractiveIndex;
    const Reals ratio = choose(spots.isFront, all(1) / index, index);
    const Reals cosIn = hn::Neg(dot(d, spots.normal));
    const Reals cosOutSquared = all(1) - ratio * ratio * (all(1) - cosIn * cosIn);
    return {ratio * d + (ratio * cosIn - hn::Sqrt(cosOutSquared)) * spots.normal,
            cosOutSquared < all(0)};
}

}  // namespace lab10::fast::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
