// Comparing the pictures that the programs write.
#pragma once

#include <gtest/gtest.h>

#include <ostream>

#include "image/image_file.hpp"

namespace irg {

// GoogleTest finds these by name.
void PrintTo(Color color, std::ostream* out);
void PrintTo(Pixel pixel, std::ostream* out);
void PrintTo(Size size, std::ostream* out);

}  // namespace irg

namespace irg::test {

using irg::readPpm;

int countPixels(const Image& image, Color color);

/// How many pixels differ by more than `levels` in some channel. The sizes must be equal.
int countDifferences(const Image& first, const Image& second, int levels = 0);

struct Tolerance {
    int levels = 0;  ///< a pixel may differ by this much in each channel
    int pixels = 0;  ///< and this many may differ by more
};

/// On failure it prints both pictures around their first difference, as grids of characters.
::testing::AssertionResult samePicture(const Image& expected, const Image& actual,
                                       Tolerance tolerance = {});

}  // namespace irg::test
