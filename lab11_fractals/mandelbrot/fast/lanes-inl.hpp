// A vector of complex numbers, one in each lane. Highway compiles this once for each instruction
// set, so the include guard is one that toggles.
#if defined(LAB11_LANES_INL_HPP) == defined(HWY_TARGET_TOGGLE)
#ifdef LAB11_LANES_INL_HPP
#undef LAB11_LANES_INL_HPP
#else
#define LAB11_LANES_INL_HPP
#endif

#include <hwy/highway.h>

#include <array>
#include <cstdint>

#include "../complex.hpp"

HWY_BEFORE_NAMESPACE();
namespace lab11::mandelbrot::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

using Doubles = hn::ScalableTag<double>;
using Vector = hn::Vec<Doubles>;
using Mask = hn::Mask<Doubles>;

inline constexpr Doubles doubles;
inline constexpr std::size_t laneCount = hn::MaxLanes(doubles);

/// Its arithmetic is that of Complex, rounding for rounding.
struct ComplexLanes {
    Vector re;
    Vector im;
};

HWY_INLINE ComplexLanes broadcast(Complex z) {
    return {hn::Set(doubles, z.re), hn::Set(doubles, z.im)};
}

HWY_INLINE ComplexLanes operator+(ComplexLanes a, ComplexLanes b) {
    return {a.re + b.re, a.im + b.im};
}

HWY_INLINE ComplexLanes operator*(ComplexLanes a, ComplexLanes b) {
    return {a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re};
}

HWY_INLINE ComplexLanes squared(ComplexLanes z) {
    return {z.re * z.re - z.im * z.im, (z.re + z.re) * z.im};
}

HWY_INLINE Vector dot(ComplexLanes a, ComplexLanes b) {
    return a.re * b.re + a.im * b.im;
}

HWY_INLINE ComplexLanes select(Mask mask, ComplexLanes yes, ComplexLanes no) {
    return {hn::IfThenElse(mask, yes.re, no.re), hn::IfThenElse(mask, yes.im, no.im)};
}

/// Bit i stands for lane i.
HWY_INLINE unsigned bitsOf(Mask mask) {
    std::array<std::uint8_t, 8> bytes{};
    hn::StoreMaskBits(doubles, mask, bytes.data());
    return bytes[0];
}

HWY_INLINE bool any(Mask mask) {
    return !hn::AllFalse(doubles, mask);
}

}  // namespace lab11::mandelbrot::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
