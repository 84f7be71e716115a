// Lists of shapes that single rays are to try, and how a light's grid makes such a list.
// Highway includes this once for each instruction set, so it has no include guard.

#include <algorithm>
#include <span>

#include "shapes-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace lab10::fast::HWY_NAMESPACE {

/// A box's number in its level, and in the lowest bits the lane of a ray that meets it.
using Visit = std::int32_t;
inline constexpr Visit laneMask = (1 << laneBits) - 1;

/// Each lane takes one visit, with its own ray and shape. It reads a whole vector at the end.
template <class Shape>
HWY_NOINLINE void tryShapes(const Group<Shape>& group, const Rays& rays,
                            std::span<const Visit> visits, Hits& hits) {
    for (std::size_t first = 0; first < visits.size(); first += lanes) {
        const std::size_t count = std::min(lanes, visits.size() - first);
        const auto some =
            hn::IfThenElseZero(hn::FirstN(halfInts, count), hn::LoadU(halfInts, &visits[first]));
        const auto offsets = hn::ShiftRight<laneBits>(some) * hn::Set(halfInts, Each<Shape>::words);
        const Ints whose = hn::PromoteTo(ints, some) & hn::Set(ints, laneMask);
        Hits met = Hits::before(pick(hits.lambda, whose) * all(1 + 3 * hair));
        meet(Each<Shape>{group.shapes.front(), hn::PromoteTo(ints, offsets)},
             {pick(rays.start, whose), pick(rays.d, whose), hn::FirstN(reals, count)}, met);
        const Row lambdas = rowOf(met.lambda);
        const IntRow ranks = rowOf(met.rank);
        for (unsigned left = bitsOf(met.isMet()); left != 0;) {
            const int lane = takeLane(left);
            hits.update(
                {all(lambdas[lane]), hn::Set(ints, ranks[lane])},
                asMask(hn::Iota(ints, 0) == hn::Set(ints, visits[first + lane] & laneMask)));
        }
    }
}

/// Where points, counted from a light, lie in its grid.
struct Sightings {
    using Wholes = std::array<std::int32_t, lanes>;

    Wholes face, u, v, depth;

    HWY_INLINE Sightings(const LightGrid& grid, const Triples& at) {
        const auto [x, y, z] = at;
        const Reals longest = hn::Max(hn::Max(hn::Abs(x), hn::Abs(y)), hn::Abs(z));
        const Mask isX = hn::Abs(x) == longest;
        const Mask isY = hn::Abs(y) == longest;
        const Triples turned = choose(isX, Triples{y, z, x}, choose(isY, Triples{z, x, y}, at));
        const Reals axis = choose(isX, all(0), choose(isY, all(1), all(2)));
        const Reals half = all(LightGrid::side * LightGrid::steps / 2.0);
        set(face, axis + axis + choose(turned.z < all(0), all(1), all(0)), 6);
        set(u, turned.x * (half / longest) + half, LightGrid::side * LightGrid::steps);
        set(v, turned.y * (half / longest) + half, LightGrid::side * LightGrid::steps);
        set(depth, longest * all(grid.stepsPerDepth), LightGrid::steps);
    }

    HWY_INLINE static void set(Wholes& row, Reals values, int end) {  // NaN gives 0
        const Reals clamped = hn::IfThenElseZero(values > all(0), hn::Min(values, all(end - 1)));
        hn::StoreU(hn::DemoteTo(halfInts, clamped), halfInts, row.data());
    }
};

/// The search for shadow rays: they try only the spheres whose outlines cover their starts.
HWY_NOINLINE inline Hits lookUp(const PackedScene& scene, const LightGrid& grid, Rays rays,
                                Hits hits) {
    const Sightings at(grid, rays.start - all(scene.origin) - all(grid.light));
    const Ints spare = hn::Set(ints, LightGrid::spareBits);
    std::array<Visit, lanes * LightGrid::mostInCell + lanes> visits;
    std::size_t count = 0;
    for (unsigned left = bitsOf(rays.isActive); left != 0;) {
        const int lane = takeLane(left);
        const glm::ivec2 place(at.u[lane] & 255, at.v[lane] & 255);
        const Ints point = hn::Set(ints, LightGrid::pack(place, place, at.depth[lane])) | spare;
        const int cell = LightGrid::cellAt(at.face[lane], at.u[lane] >> 8, at.v[lane] >> 8);
        const int end = grid.firstOfCell[cell + 1];
        for (int first = grid.firstOfCell[cell]; first < end;) {
            HWY_UNROLL(2)
            for (int twice = 0; twice < 2; ++twice, first += lanes) {
                const Ints difference = point - hn::LoadU(ints, &grid.entries[first]);
                const auto isInCell = hn::Iota(ints, 0) < hn::Set(ints, end - first);
                const auto bits = bitsOf(ints, hn::And(isInCell, (difference & spare) == spare));
                const auto met = hn::LoadU(halfInts, lanesOfBits[bits].data());
                const auto base = hn::Set(halfInts, first << laneBits | lane);
                hn::StoreU(base + hn::ShiftLeft<laneBits>(met), halfInts, &visits[count]);
                count += std::popcount(bits);
            }
        }
    }
    for (Visit& visit : std::span(visits).first(count)) {
        const std::int64_t shape = grid.entries[visit >> laneBits] >> LightGrid::packedBits;
        visit = static_cast<Visit>(shape) << laneBits | (visit & laneMask);
    }
    tryShapes(scene.spheres, rays, std::span(visits).first(count), hits);
    return hits;
}

}  // namespace lab10::fast::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
