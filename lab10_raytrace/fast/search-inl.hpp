// The search of a hierarchy. One ray tries the 16 boxes of a node at once, and those that it meets
// join a list for the next level. Working through such lists takes no decision that the processor
// could guess wrongly, and is as quick for scattered rays as for rays that run together.
// Highway includes this once for each instruction set, so it has no include guard.

#include <algorithm>
#include <array>
#include <bit>
#include <limits>
#include <span>

#include "shortlist.hpp"
#include "visits-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace lab10::fast::HWY_NAMESPACE {

enum class Goal { Nearest, Any };

/// The rays in single precision, from where they enter the hierarchy's whole box.
struct Probes {
    using FloatRow = std::array<float, lanes>;

    /// Along one axis, a ray reaches the coordinate c at λ = c·slowness - shift.
    struct Axis {
        FloatRow slowness;
        FloatRow entryShift;
        FloatRow exitShift;
        std::array<std::int32_t, lanes>
            entrySide;  ///< where in the node's sides; the exit has the others

        /// The ray takes each box to be larger by `margin`.
        HWY_INLINE void aim(Reals start, Reals slow, Reals margin) {
            set(slowness, slow);
            set(entryShift, start * slow + margin * hn::Abs(slow));
            set(exitShift, start * slow - margin * hn::Abs(slow));
            hn::StoreU(hn::DemoteTo(halfInts, hn::IfThenElseZero(slow < all(0), all(Node::width))),
                       halfInts, entrySide.data());
        }
    };

    std::array<Axis, 3> axes;
    FloatRow to;
    float from;

    HWY_INLINE static void set(FloatRow& row, Reals values) {
        const hn::Rebind<float, RealTag> floats;
        hn::StoreU(hn::DemoteTo(floats, values), floats, row.data());
    }

    /// Writes the boxes of the node that the visit's ray meets, and returns their end. It may write
    /// as far as 16 places on.
    HWY_INLINE Visit* tryBoxes(const Node& node, Visit visit, Visit* found) const {
        const hn::CappedTag<float, Node::width> floats;
        const hn::RebindToSigned<decltype(floats)> visits;
        const Visit lane = visit & laneMask;
        for (std::size_t first = 0; first < Node::width; first += hn::Lanes(floats)) {
            auto entry = hn::Set(floats, from);
            auto exit = hn::Set(floats, to[lane]);
            HWY_UNROLL(3)
            for (std::size_t i = 0; i < 3; ++i) {
                const Axis& axis = axes[i];
                const float* const sides = &node.sides[i][first];
                const auto side = static_cast<std::size_t>(axis.entrySide[lane]);
                const auto slowness = hn::Set(floats, axis.slowness[lane]);
                entry = hn::Max(entry, hn::MulSub(hn::Load(floats, sides + side), slowness,
                                                  hn::Set(floats, axis.entryShift[lane])));
                exit = hn::Min(exit, hn::MulSub(hn::Load(floats, sides + (side ^ Node::width)),
                                                slowness, hn::Set(floats, axis.exitShift[lane])));
            }
            const auto isMet = hn::RebindMask(visits, entry <= exit);
            const unsigned bits = bitsOf(visits, isMet);
            const auto places =
                hn::MaxLanes(visits) > 8
                    ? hn::Compress(hn::ShiftLeft<laneBits>(hn::Iota(visits, 0)), isMet)
                    : hn::ShiftLeft<laneBits>(hn::LoadU(visits, lanesOfBits[bits].data()));
            const Visit firstBox =
                (visit - lane) * Visit{Node::width} + static_cast<Visit>(first << laneBits);
            hn::StoreU(places + hn::Set(visits, firstBox + lane), visits, found);
            found += std::popcount(bits);
        }
        return found;
    }
};

template <class Shape>
class Search {
public:
    HWY_INLINE Search(const Group<Shape>& group, const Rays& rays, Goal goal, Hits& hits)
        : rays_(rays), group_(group), hits_(hits), goal_(goal) {}

    HWY_INLINE void run(const Vec3& origin) {
        if (!enter(rays_.start - all(origin))) {
            return;
        }
        double stride = group_.hierarchy.firstStride;
        for (double from = 0;; from = to_, stride *= 4) {
            to_ = from + stride;
            const unsigned searching =
                bitsOf(hn::And(isInside_, shorten() >= all(from))) & (leader_ != 0 ? leader_ : ~0U);
            if (searching == 0) {
                return;
            }
            probes_.from = static_cast<float>(from);
            std::array<Visit, lanes * Hierarchy::mostRoots> visits;
            std::size_t count = 0;
            for (std::size_t root = 0; root < group_.hierarchy.levels.front().size(); ++root) {
                hn::StoreU(hn::LoadU(halfInts, lanesOfBits[searching].data()) +
                               hn::Set(halfInts, static_cast<Visit>(root << laneBits)),
                           halfInts, &visits[count]);
                count += std::popcount(searching);
            }
            descend(0, {visits.data(), count});
        }
    }

private:
    /// Moves the rays up to the whole box. False if all miss it.
    HWY_INLINE bool enter(const Triples& start) {
        // The lesson's test of a sphere loses half of a double's digits with the distance.
        const Reals blur = all(5e-8) * sizeOf(start);
        const Triples slowness{inverse(rays_.d.x), inverse(rays_.d.y), inverse(rays_.d.z)};
        const Box& whole = group_.hierarchy.whole;
        const Triples blurs{blur, blur, blur};
        const Triples least = (all(static_cast<Vec3>(whole.least)) - blurs - start) * slowness;
        const Triples most = (all(static_cast<Vec3>(whole.most)) + blurs - start) * slowness;
        const Triples entries{hn::Min(least.x, most.x), hn::Min(least.y, most.y),
                              hn::Min(least.z, most.z)};
        const Triples exits{hn::Max(least.x, most.x), hn::Max(least.y, most.y),
                            hn::Max(least.z, most.z)};
        entry_ = hn::Max(hn::Max(entries.x, entries.y), hn::Max(entries.z, all(0)));
        exit_ = hn::Min(hn::Min(exits.x, exits.y), exits.z);
        const Mask isNumber = sizeOf(rays_.d) + blur < all(1e15);
        isInside_ = hn::And(hn::And(rays_.isActive, isNumber), entry_ <= exit_);
        if (none(isInside_)) {
            return false;
        }
        const Reals width = tryBeam(start);
        const Triples moved = start + entry_ * rays_.d;
        const Reals margin = width + blur + all(boxMargin) * (sizeOf(moved) + width);
        probes_.axes[0].aim(moved.x, slowness.x, margin);
        probes_.axes[1].aim(moved.y, slowness.y, margin);
        probes_.axes[2].aim(moved.z, slowness.z, margin);
        return true;
    }

    /// If the rays run together, one of them leads and takes every box to be larger by the result.
    HWY_INLINE Reals tryBeam(const Triples& start) {
        const unsigned inside = bitsOf(isInside_);
        const int leader = lanesOfBits[inside][std::popcount(inside) / 2];
        const Triples startAside = start - pick(start, hn::Set(ints, leader));
        const Triples dAside = rays_.d - pick(rays_.d, hn::Set(ints, leader));
        const auto widthAt = [&](Reals lambda) HWY_ATTR {
            const Triples aside = startAside + lambda * dAside;
            return hn::Max(hn::Max(hn::Abs(aside.x), hn::Abs(aside.y)), hn::Abs(aside.z));
        };
        const Reals first = hn::Neg(mostOf(hn::Neg(entry_)));
        const Reals last = mostOf(hn::Min(hits_.lambda, exit_));
        const Reals widths = hn::Max(widthAt(first), widthAt(last));
        if (std::has_single_bit(inside) ||
            !none(hn::And(isInside_, widths > all(group_.hierarchy.widestBeam)))) {
            return all(0);
        }
        leader_ = 1U << leader;
        entry_ = first;
        return mostOf(widths);
    }

    /// The greatest value of the rays that are inside, in every lane.
    [[nodiscard]] HWY_INLINE Reals mostOf(Reals values) const {
        return hn::MaxOfLanes(
            reals, choose(isInside_, values, all(std::numeric_limits<double>::lowest())));
    }

    HWY_INLINE static Reals sizeOf(const Triples& a) {
        return hn::Abs(a.x) + hn::Abs(a.y) + hn::Abs(a.z);
    }

    /// Never so large that a float overflows.
    HWY_INLINE static Reals inverse(Reals d) {
        return all(1) / hn::CopySign(hn::Max(hn::Abs(d), all(1e-15)), d);
    }

    /// Ends each probe at what its ray has met, and returns how far that is.
    HWY_INLINE Reals shorten() {
        Reals rest = hn::Min(hits_.lambda, exit_) - entry_;
        if (goal_ == Goal::Any) {
            rest = choose(hits_.isMet(), all(-1), rest);
        }
        if (leader_ != 0) {
            rest = mostOf(rest);
        }
        Probes::set(probes_.to, hn::Min(rest, all(to_)));
        return rest;
    }

    HWY_NOINLINE void descend(std::size_t level, std::span<const Visit> visits) {
        constexpr std::ptrdiff_t mostWaiting = 128;
        std::array<Visit, mostWaiting + Node::width + lanes> found;
        const Node* const nodes = group_.hierarchy.levels[level].data();
        const bool isLast = level + 1 == group_.hierarchy.levels.size();
        for (auto next = visits.begin(); next != visits.end();) {
            Visit* end = found.data();
            for (; next != visits.end() && end - found.data() < mostWaiting; ++next) {
                end = probes_.tryBoxes(nodes[*next >> laneBits], *next, end);
            }
            if (!isLast) {
                descend(level + 1, {found.data(), end});
            } else if (leader_ != 0) {
                tryShapesWithBeam({found.data(), end});
            } else {
                tryShapes(group_, rays_, {found.data(), end}, hits_);
                shorten();
            }
        }
    }

    HWY_INLINE void tryShapesWithBeam(std::span<const Visit> visits) {
        Hits hits = hits_;
        for (const Visit visit : visits) {
            meet(Same<Shape>{group_.shapes[visit >> laneBits]}, rays_, hits);
        }
        hits_ = hits;
        shorten();
    }

    Rays rays_;
    Reals entry_;  ///< λ at the whole box
    Reals exit_;
    Mask isInside_;
    Probes probes_;
    const Group<Shape>& group_;
    Hits& hits_;
    double to_ = 0;        ///< the end of this stride
    unsigned leader_ = 0;  ///< the bit of the lane that leads a beam, or 0
    Goal goal_;
};

template <class Shape>
HWY_NOINLINE Hits search(const PackedScene& scene, const Group<Shape>& group, Rays rays, Goal goal,
                         Hits hits) {
    Search<Shape>(group, rays, goal, hits).run(scene.origin);
    return hits;
}

template <class Shape>
HWY_INLINE void meetGroup(const PackedScene& scene, const Group<Shape>& group, unsigned listed,
                          const Rays& rays, Goal goal, Hits& hits) {
    if (listed != 0 && !group.hierarchy.levels.empty()) {
        hits = search(scene, group, rays, goal, hits);
        return;
    }
    for (listed &= (1ULL << group.boxes.size()) - 1; listed != 0;) {
        meet(Same<Shape>{group.shapes[takeLane(listed)]}, rays, hits);
    }
}

/// The vector form of RTScene::findIntersection, for places before `limit`.
HWY_INLINE Hits findHits(const PackedScene& scene, const Shortlist& list, const Rays& rays,
                         Reals limit, Goal goal) {
    Hits hits = Hits::before(limit);
    meetGroup(scene, scene.patches, list.patches, rays, goal, hits);
    if (list.light < scene.grids.size() && !scene.grids[list.light].entries.empty()) {
        hits = lookUp(scene, scene.grids[list.light], rays, hits);
    } else {
        meetGroup(scene, scene.spheres, list.spheres, rays, goal, hits);
    }
    meetGroup(scene, scene.triangles, list.triangles, rays, goal, hits);
    return hits;
}

}  // namespace lab10::fast::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
