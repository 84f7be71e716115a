// The vocabulary of the vector code: a number, a truth value and a triple, one in each lane.
// Highway includes this once for each instruction set.
#if defined(LAB10_LANES_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef LAB10_LANES_INL
#undef LAB10_LANES_INL
#else
#define LAB10_LANES_INL
#endif

#include <hwy/highway.h>

#include "packed_scene.hpp"
#include "ray_block.hpp"

HWY_BEFORE_NAMESPACE();
namespace lab10::fast::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

using FloatTag = hn::CappedTag<float, mostLanes>;
using IntTag = hn::RebindToSigned<FloatTag>;
constexpr FloatTag floats;
constexpr IntTag ints;
constexpr std::size_t lanes = hn::MaxLanes(floats);

using Floats = hn::Vec<FloatTag>;
using Ints = hn::Vec<IntTag>;
using Mask = hn::Mask<FloatTag>;

struct Triples {
    Floats x, y, z;
};

HWY_INLINE Floats all(float value) {
    return hn::Set(floats, value);
}
HWY_INLINE Triples all(Float3 value) {
    return {all(value.x), all(value.y), all(value.z)};
}

HWY_INLINE bool none(Mask mask) {
    return hn::AllFalse(floats, mask);
}
HWY_INLINE Mask asFloatMask(hn::Mask<IntTag> mask) {
    return hn::RebindMask(floats, mask);
}

HWY_INLINE Floats choose(Mask mask, Floats yes, Floats no) {
    return hn::IfThenElse(mask, yes, no);
}
HWY_INLINE Ints choose(Mask mask, Ints yes, Ints no) {
    return hn::IfThenElse(hn::RebindMask(ints, mask), yes, no);
}
HWY_INLINE Triples choose(Mask mask, const Triples& yes, const Triples& no) {
    return {choose(mask, yes.x, no.x), choose(mask, yes.y, no.y), choose(mask, yes.z, no.z)};
}

HWY_INLINE Triples operator+(const Triples& a, const Triples& b) {
    return {a.x + b.x, a.y + b.y, a.z + b.z};
}
HWY_INLINE Triples operator-(const Triples& a, const Triples& b) {
    return {a.x - b.x, a.y - b.y, a.z - b.z};
}
HWY_INLINE Triples operator*(const Triples& a, const Triples& b) {
    return {a.x * b.x, a.y * b.y, a.z * b.z};
}
HWY_INLINE Triples operator*(Floats k, const Triples& a) {
    return {k * a.x, k * a.y, k * a.z};
}

/// a + k·b
HWY_INLINE Triples plusTimes(const Triples& a, Floats k, const Triples& b) {
    return {hn::MulAdd(k, b.x, a.x), hn::MulAdd(k, b.y, a.y), hn::MulAdd(k, b.z, a.z)};
}

HWY_INLINE Floats dot(const Triples& a, const Triples& b) {
    return hn::MulAdd(a.x, b.x, hn::MulAdd(a.y, b.y, a.z * b.z));
}

HWY_INLINE Triples normalize(const Triples& a) {
    return (all(1) / hn::Sqrt(dot(a, a))) * a;
}

HWY_INLINE Triples load(const Row3& rows) {
    return {hn::Load(floats, rows[0].data()), hn::Load(floats, rows[1].data()),
            hn::Load(floats, rows[2].data())};
}

HWY_INLINE void store(const Triples& a, Row3& rows) {
    hn::Store(a.x, floats, rows[0].data());
    hn::Store(a.y, floats, rows[1].data());
    hn::Store(a.z, floats, rows[2].data());
}

/// A packet of rays. Lanes that are not active hold anything, NaN too.
struct Rays {
    Triples start;
    Triples d;
    Mask isActive;
};

}  // namespace lab10::fast::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
