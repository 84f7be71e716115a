// The points go through rounds of a few dozen steps with no test at all, since a sequence that has
// left the circle stays out. After each round the survivors close ranks, so no lane idles, and
// those that left are set aside. At the end these repeat their last round, testing each step, to
// find n.
//
// No point is guessed. One is dropped early only with a proof that it never diverges: it lies in
// the main cardioid or the disc beside it, or its z has come back, bit for bit, to an earlier
// value.

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "painter/kernels.hpp"

#include "fast_engine.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "lab11_fractals/mandelbrot/fast/shallow_kernel.cpp"
#include <hwy/foreach_target.h>

#include "table-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace lab11::mandelbrot::HWY_NAMESPACE {
namespace {

struct Block {
    std::array<ComplexLanes, vectorsInFlight> z;
    std::array<ComplexLanes, vectorsInFlight> c;
};

HWY_INLINE Block loadBlock(const Table& table, std::size_t first) {
    Block block;
    HWY_UNROLL(4)
    for (std::size_t k = 0; k < vectorsInFlight; ++k) {
        block.z[k] = table.loadPair(ZRe, first + k * laneCount);
        block.c[k] = table.loadPair(CRe, first + k * laneCount);
    }
    return block;
}

template <Power power>
HWY_INLINE ComplexLanes next(ComplexLanes z, ComplexLanes c) {
    if constexpr (power == Power::Cubic) {
        return squared(z) * z + c;
    }
    // Doubling is exact, so this one fused operation changes no result.
    return {squared(z).re + c.re, hn::MulAdd(z.re * z.im, hn::Set(doubles, 2), c.im)};
}

struct Round {
    int age = 0;
    int steps = 0;
    bool remembers = false;  ///< whether its last z is the one that later rounds look for
};

template <Power power>
void playRound(Round round, double radiusSquared, Table& live, Table& escaped) {
    live.pad(0);  // 0 repeats itself, so the padding drops out
    const std::size_t count = std::exchange(live.size, 0);
    for (std::size_t first = 0; first < count; first += blockSize) {
        Block block = loadBlock(live, first);
        for (int step = 0; step < round.steps; ++step) {
            HWY_UNROLL(4)
            for (std::size_t k = 0; k < vectorsInFlight; ++k) {
                block.z[k] = next<power>(block.z[k], block.c[k]);
            }
        }
        HWY_UNROLL(4)
        for (std::size_t k = 0; k < vectorsInFlight; ++k) {
            const std::size_t row = first + k * laneCount;
            const ComplexLanes z = block.z[k];
            const ComplexLanes earlier = live.loadPair(EarlierRe, row);
            const Vector index = live.load(Index, row);
            const Mask isInside = dot(z, z) <= hn::Set(doubles, radiusSquared);  // NaN is outside
            if (any(hn::Not(isInside))) {
                const Selection hasLeft = selectionOf(hn::Not(isInside));
                escaped.putPair(ZRe, live.loadPair(ZRe, row), hasLeft);
                escaped.putPair(CRe, block.c[k], hasLeft);
                escaped.put(Index, index, hasLeft);
                escaped.put(Age, hn::Set(doubles, round.age), hasLeft);
                escaped.size += hasLeft.count;
            }
            const Mask repeats = hn::And(z.re == earlier.re, z.im == earlier.im);
            const Selection goesOn = selectionOf(hn::AndNot(repeats, isInside));
            live.putPair(ZRe, z, goesOn);
            live.putPair(CRe, block.c[k], goesOn);
            live.putPair(EarlierRe, round.remembers ? z : earlier, goesOn);
            live.put(Index, index, goesOn);
            live.size += goesOn.count;
        }
    }
}

/// Leaves each sequence's n in Age, and its z_n in Z.
template <Power power>
void findEscapes(double radiusSquared, Table& escaped) {
    escaped.pad(1e10);  // out at the first step
    for (std::size_t first = 0; first < escaped.size; first += blockSize) {
        Block block = loadBlock(escaped, first);
        std::array<Vector, vectorsInFlight> n;
        std::array<Mask, vectorsInFlight> isInside;
        HWY_UNROLL(4)
        for (std::size_t k = 0; k < vectorsInFlight; ++k) {
            n[k] = escaped.load(Age, first + k * laneCount);
            isInside[k] = hn::FirstN(doubles, laneCount);
        }
        while (any(hn::Or(hn::Or(isInside[0], isInside[1]), hn::Or(isInside[2], isInside[3])))) {
            HWY_UNROLL(4)
            for (std::size_t k = 0; k < vectorsInFlight; ++k) {
                ComplexLanes& z = block.z[k];
                z = select(isInside[k], next<power>(z, block.c[k]), z);
                n[k] += hn::IfThenElseZero(isInside[k], hn::Set(doubles, 1));
                isInside[k] = dot(z, z) <= hn::Set(doubles, radiusSquared);
            }
        }
        HWY_UNROLL(4)
        for (std::size_t k = 0; k < vectorsInFlight; ++k) {
            hn::Store(block.z[k].re, doubles, escaped[ZRe] + first + k * laneCount);
            hn::Store(block.z[k].im, doubles, escaped[ZIm] + first + k * laneCount);
            hn::Store(n[k], doubles, escaped[Age] + first + k * laneCount);
        }
    }
}

bool isInCardioidOrDisc(Complex c) {
    const Complex fromCusp{c.re - 0.25, c.im};
    const double q = fromCusp.modulusSquared();
    return q * (q + fromCusp.re) < c.im * c.im / 4 ||
           Complex{c.re + 1, c.im}.modulusSquared() < 1.0 / 16;
}

void enter(const Formula formula, std::span<const Complex> points, Table& live) {
    const bool hasCardioid = formula.power == Power::Quadratic && !formula.julia;
    for (std::size_t i = 0; i < points.size(); ++i) {
        if (hasCardioid && isInCardioidOrDisc(points[i])) {
            continue;
        }
        const std::size_t row = live.size++;
        live[ZRe][row] = live[EarlierRe][row] = formula.z0(points[i]).re;
        live[ZIm][row] = live[EarlierIm][row] = formula.z0(points[i]).im;
        live[CRe][row] = formula.c(points[i]).re;
        live[CIm][row] = formula.c(points[i]).im;
        live[Index][row] = static_cast<int>(i);
    }
}

/// Long rounds close ranks less often, and short ones overshoot less: the best length grows as the
/// square root of the age. Multiples of 12 let the common short cycles be seen at once.
int roundLength(int age) {
    return 12 * std::min(1 + static_cast<int>(std::sqrt(age) / 5), 100);
}

template <Power power>
void testAll(const Formula& formula, std::span<const Complex> points, std::span<Escape> escapes,
             const IsCancelled& isCancelled) {
    Table live;
    Table escaped;
    enter(formula, points, live);
    int rememberedAge = 0;
    for (int age = 0; age < formula.maxLimit && live.size > 0 && !isCancelled();) {
        const Round round{age, std::min(roundLength(age), formula.maxLimit - age),
                          age >= 2 * rememberedAge};
        playRound<power>(round, formula.radiusSquared(), live, escaped);
        age += round.steps;
        rememberedAge = round.remembers ? age : rememberedAge;
    }
    findEscapes<power>(formula.radiusSquared(), escaped);

    std::ranges::fill(escapes, Escape{});
    for (std::size_t row = 0; row < escaped.size; ++row) {
        escapes[static_cast<int>(escaped[Index][row])] = {static_cast<int>(escaped[Age][row]),
                                                          {escaped[ZRe][row], escaped[ZIm][row]}};
    }
}

}  // namespace

void testShallow(const Formula& formula, std::span<const Complex> points, std::span<Escape> escapes,
                 const IsCancelled& isCancelled) {
    const auto test =
        formula.power == Power::Quadratic ? testAll<Power::Quadratic> : testAll<Power::Cubic>;
    test(formula, points, escapes, isCancelled);
}

}  // namespace lab11::mandelbrot::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace lab11::mandelbrot {

void testFast(const Formula& formula, std::span<const Complex> points, std::span<Escape> escapes,
              const IsCancelled& isCancelled) {
    IRG_BEST_KERNEL(testShallow)(formula, points, escapes, isCancelled);
}

}  // namespace lab11::mandelbrot
#endif
