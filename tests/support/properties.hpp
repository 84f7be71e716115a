// RapidCheck, and the generators that several tests share.
#pragma once

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include "image/pixel.hpp"

namespace irg::test {

/// Both ends included. RapidCheck's own inRange would keep the early cases near `least`.
inline int anyInteger(int least, int most) {
    return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange(least, most + 1));
}

inline double anyNumber(double least, double most) {
    return least + (most - least) * anyInteger(0, 1'000'000) / 1e6;
}

/// Within ±reach of the origin.
inline Pixel anyPixel(int reach) {
    return {anyInteger(-reach, reach), anyInteger(-reach, reach)};
}

}  // namespace irg::test
