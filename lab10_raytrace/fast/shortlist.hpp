// Which shapes a tile's rays can meet at all, decided once for all of them.
#pragma once

#include <algorithm>

#include "packed_scene.hpp"

namespace lab10::fast {

/// For each group, bit i stands for its box i. At first it leaves nothing out.
struct Shortlist {
    unsigned spheres = ~0U;
    unsigned patches = ~0U;
    unsigned triangles = ~0U;
    std::size_t light = SIZE_MAX;  ///< the one that the rays go to, if they are shadow rays

    [[nodiscard]] bool isEmpty() const { return (spheres | patches | triangles) == 0; }
};

/// For rays that at each λ from `first` to `last` lie between start.least + λ·d.least and
/// start.most + λ·d.most.
inline Shortlist shortlistOf(const PackedScene& scene, Bounds start, const Bounds& d,
                             double first = 0, double last = 1e300) {
    const double rounding = 1e-14 * start.reach();
    start = {start.least - scene.origin, start.most - scene.origin};
    const auto within = [&](const std::vector<Bounds>& boxes) {
        unsigned bits = 0;
        for (std::size_t i = 0; i < boxes.size(); ++i) {
            const double margin = rounding + 1e-7 * (start.reach() + boxes[i].reach());
            double from = first;
            double to = last;
            const auto demand = [&](double slope, double room) {  // that λ·slope ≤ room
                from = slope < 0 ? std::max(from, room / slope) : from;
                to = slope < 0 ? to : std::min(to, room / (slope + 1e-200));
            };
            for (int axis = 0; axis < 3; ++axis) {
                demand(d.least[axis], boxes[i].most[axis] - start.least[axis] + margin);
                demand(-d.most[axis], start.most[axis] - boxes[i].least[axis] + margin);
            }
            bits |= static_cast<unsigned>(from <= to) << i;
        }
        return bits;
    };
    return {within(scene.spheres.boxes), within(scene.patches.boxes),
            within(scene.triangles.boxes)};
}

}  // namespace lab10::fast
