// What a packet of rays meets: the vector form of RTScene::findIntersection.
// Highway includes this once for each instruction set.
#if defined(LAB10_INTERSECT_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef LAB10_INTERSECT_INL
#undef LAB10_INTERSECT_INL
#else
#define LAB10_INTERSECT_INL
#endif

#include "hierarchy.hpp"
#include "lanes-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace lab10::fast::HWY_NAMESPACE {

struct Hits {
    Floats lambda;
    Ints surface;  ///< -1 where nothing is met

    [[nodiscard]] HWY_INLINE Mask isMet() const { return asFloatMask(surface > hn::Set(ints, -1)); }
};

HWY_INLINE void meet(const PackedSphere& sphere, const Rays& rays, Hits& hits) {
    // From the line's distance to the centre: b² - c would cancel to noise in single precision.
    const Triples toCenter = all(sphere.center) - rays.start;
    const Floats middle = dot(toCenter, rays.d);
    const Triples aside = plusTimes(toCenter, hn::Neg(middle), rays.d);
    const Floats discriminant = all(sphere.radiusSquared) - dot(aside, aside);
    const Mask crosses = hn::And(rays.isActive, discriminant >= all(0));
    if (none(crosses)) {
        return;
    }
    const Floats half = hn::Sqrt(discriminant);
    const Floats lambda = choose(middle > half, middle - half, middle + half);
    const Mask wins = hn::And(crosses, hn::And(lambda > all(0), lambda < hits.lambda));
    hits = {choose(wins, lambda, hits.lambda),
            choose(wins, hn::Set(ints, sphere.surface), hits.surface)};
}

HWY_INLINE void meet(const PackedPatch& patch, const Rays& rays, Hits& hits) {
    const Triples toCenter = all(patch.center) - rays.start;
    const Floats approach = dot(rays.d, all(patch.normal));
    const Floats lambda = dot(toCenter, all(patch.normal)) / approach;
    const Mask crosses = hn::And(rays.isActive, hn::And(lambda > all(0), lambda < hits.lambda));
    if (none(crosses)) {
        return;
    }
    const Triples aside = plusTimes(toCenter, hn::Neg(lambda), rays.d);
    const Mask wins = hn::And(crosses, hn::And(hn::Abs(dot(aside, all(patch.across))) <= all(1),
                                               hn::Abs(dot(aside, all(patch.along))) <= all(1)));
    const Ints side =
        choose(approach < all(0), hn::Set(ints, patch.surface), hn::Set(ints, patch.surface + 1));
    hits = {choose(wins, lambda, hits.lambda), choose(wins, side, hits.surface)};
}

HWY_INLINE Hits meetDirectly(const PackedScene& scene, const Rays& rays, Floats far) {
    Hits hits{far, hn::Set(ints, -1)};
    for (const PackedSphere& sphere : scene.spheres) {
        meet(sphere, rays, hits);
    }
    for (const PackedPatch& patch : scene.patches) {
        meet(patch, rays, hits);
    }
    return hits;
}

HWY_INLINE void fill(RayBlock& block, const Rays& rays, Floats far) {
    // Embree stops the program at a ray that is not a number.
    const Mask isValid = hn::And(hn::And(rays.isActive, far >= all(0)),
                                 dot(rays.d, rays.d) + dot(rays.start, rays.start) < all(1e36F));
    store(choose(isValid, rays.start, all(Float3(0))), block.start);
    store(choose(isValid, rays.d, all(Float3(0))), block.d);
    hn::Store(choose(isValid, far, all(-1)), floats, block.far.data());
    hn::Store(hn::BitCast(ints, hn::VecFromMask(floats, isValid)), ints, block.isActive.data());
}

HWY_INLINE Hits findNearest(const PackedScene& scene, const Rays& rays, Floats far,
                            MeshHits& meshHits) {
    const Hits hits = meetDirectly(scene, rays, far);
    if (!scene.hierarchy) {
        return hits;
    }
    RayBlock block;
    fill(block, rays, hits.lambda);
    alignas(64) IntRow surfaces;
    hn::Store(hits.surface, ints, surfaces.data());
    scene.hierarchy->findNearest(block, surfaces, meshHits);
    return {hn::Load(floats, block.far.data()), hn::Load(ints, surfaces.data())};
}

/// The active rays that meet nothing before `far`.
HWY_INLINE Mask findClear(const PackedScene& scene, const Rays& rays, Floats far) {
    const Mask isClear = hn::AndNot(meetDirectly(scene, rays, far).isMet(), rays.isActive);
    if (!scene.hierarchy || none(isClear)) {
        return isClear;
    }
    RayBlock block;
    fill(block, {rays.start, rays.d, isClear}, hn::Max(far, all(0)));
    scene.hierarchy->findBlocked(block);
    return hn::And(isClear, hn::Load(floats, block.far.data()) >= all(0));
}

}  // namespace lab10::fast::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
