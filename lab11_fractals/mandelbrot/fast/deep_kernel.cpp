// perturbedTest in vectors. Neighbouring pixels tend to rebase together, so the lanes are mostly at
// the same point of the reference orbit, which is then read once. Otherwise each fetches its own.

#include <algorithm>
#include <array>
#include <cstdint>

#include "painter/kernels.hpp"

#include "fast_engine.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "lab11_fractals/mandelbrot/fast/deep_kernel.cpp"
#include <hwy/foreach_target.h>

#include "lanes-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace lab11::mandelbrot::HWY_NAMESPACE {
namespace {

constexpr std::size_t blockSize = 2 * laneCount;  ///< two vectors are in flight
constexpr int stepsBetweenLooks = 4096;           ///< at whether the picture is still wanted

using Offsets = hn::RebindToSigned<Doubles>;
constexpr Offsets offsets;
constexpr std::int64_t pointBytes = sizeof(ReferencePoint);

struct Pixels {
    ComplexLanes deltaC;
    ComplexLanes delta;
    ComplexLanes reference;
    hn::Vec<Offsets> position;  ///< in the orbit, in bytes
    Mask isActive;
    const ReferencePoint* shared;  ///< the same as a pointer, if all active lanes agree on it
};

/// Takes the first offsets of `lanes`, which may be too few to fill a vector.
HWY_INLINE Pixels start(const Formula& formula, const ReferenceOrbit& orbit,
                        std::span<const Complex> lanes) {
    std::array<double, laneCount> re{};
    std::array<double, laneCount> im{};
    for (std::size_t i = 0; i < std::min(lanes.size(), laneCount); ++i) {
        re[i] = lanes[i].re;
        im[i] = lanes[i].im;
    }
    const ComplexLanes offset{hn::LoadU(doubles, re.data()), hn::LoadU(doubles, im.data())};
    return {formula.julia ? broadcast({}) : offset,
            broadcast(orbit.gain) * offset,
            broadcast(orbit.points[orbit.start].z),
            hn::Set(offsets, static_cast<std::int64_t>(orbit.start) * pointBytes),
            hn::FirstN(doubles, std::min(lanes.size(), laneCount)),
            &orbit.points[orbit.start]};
}

HWY_INLINE void record(Mask hasLeft, int n, ComplexLanes z, Escape* escapes) {
    std::array<double, laneCount> re;
    std::array<double, laneCount> im;
    hn::StoreU(z.re, doubles, re.data());
    hn::StoreU(z.im, doubles, im.data());
    for (std::size_t i = 0; i < laneCount; ++i) {
        if ((bitsOf(hasLeft) >> i & 1) != 0) {
            escapes[i] = {n, {re[i], im[i]}};
        }
    }
}

HWY_INLINE Vector taxicab(ComplexLanes z) {
    return hn::Abs(z.re) + hn::Abs(z.im);
}

template <Power power>
HWY_INLINE ComplexLanes differenceOfPowers(ComplexLanes reference, ComplexLanes delta) {
    const ComplexLanes z = reference + delta;
    if constexpr (power == Power::Cubic) {
        return ((z + reference) * z + squared(reference)) * delta;
    }
    return (z + reference) * delta;
}

/// Makes step `n`.
template <Power power>
HWY_INLINE void step(Pixels& pixels, const ReferencePoint* orbit, int n, Escape* escapes) {
    pixels.delta = differenceOfPowers<power>(pixels.reference, pixels.delta) + pixels.deltaC;
    pixels.position += hn::Set(offsets, pointBytes);
    Vector room;
    if (pixels.shared != nullptr) {
        ++pixels.shared;
        pixels.reference = broadcast(pixels.shared->z);
        room = hn::Set(doubles, pixels.shared->room);
    } else {
        // A lane that is done would walk off the end of the orbit.
        pixels.position =
            hn::IfThenElseZero(hn::RebindMask(offsets, pixels.isActive), pixels.position);
        pixels.reference = {hn::GatherOffset(doubles, &orbit->z.re, pixels.position),
                            hn::GatherOffset(doubles, &orbit->z.im, pixels.position)};
        room = hn::GatherOffset(doubles, &orbit->room, pixels.position);
    }
    const ComplexLanes z = pixels.reference + pixels.delta;
    const Mask hasLeft = hn::And(pixels.isActive, dot(z + pixels.reference, pixels.delta) > room);
    if (HWY_UNLIKELY(any(hasLeft))) {
        record(hasLeft, n, z, escapes);
        pixels.isActive = hn::AndNot(hasLeft, pixels.isActive);
    }
    const Mask rebases = hn::And(pixels.isActive, taxicab(z) < taxicab(pixels.delta));
    const bool allRebase = !any(hn::AndNot(rebases, pixels.isActive));
    if (allRebase || any(rebases)) {
        pixels.delta = select(rebases, z, pixels.delta);
        pixels.reference = select(rebases, broadcast({}), pixels.reference);
        pixels.position = hn::IfThenZeroElse(hn::RebindMask(offsets, rebases), pixels.position);
        pixels.shared = allRebase ? orbit : nullptr;
    }
}

template <Power power>
void testAll(const Formula& formula, const ReferenceOrbit& orbit, std::span<const Complex> points,
             std::span<Escape> escapes, const IsCancelled& isCancelled) {
    std::ranges::fill(escapes, Escape{});
    const ReferencePoint* const all = orbit.points.data();
    for (std::size_t first = 0; first < points.size() && !isCancelled(); first += blockSize) {
        const std::size_t second = std::min(first + laneCount, points.size());
        Pixels left = start(formula, orbit, points.subspan(first));
        Pixels right = start(formula, orbit, points.subspan(second));
        for (int n = orbit.sharedSteps + 1;
             n <= formula.maxLimit && any(hn::Or(left.isActive, right.isActive)); ++n) {
            step<power>(left, all, n, escapes.data() + first);
            step<power>(right, all, n, escapes.data() + second);
            if (n % stepsBetweenLooks == 0 && isCancelled()) {
                return;
            }
        }
    }
}

}  // namespace

void testDeep(const Formula& formula, const ReferenceOrbit& orbit, std::span<const Complex> points,
              std::span<Escape> escapes, const IsCancelled& isCancelled) {
    const auto test =
        formula.power == Power::Quadratic ? testAll<Power::Quadratic> : testAll<Power::Cubic>;
    test(formula, orbit, points, escapes, isCancelled);
}

}  // namespace lab11::mandelbrot::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace lab11::mandelbrot {

void testPerturbedFast(const Formula& formula, const ReferenceOrbit& orbit,
                       std::span<const Complex> offsets, std::span<Escape> escapes,
                       const IsCancelled& isCancelled) {
    IRG_BEST_KERNEL(testDeep)(formula, orbit, offsets, escapes, isCancelled);
}

}  // namespace lab11::mandelbrot
#endif
