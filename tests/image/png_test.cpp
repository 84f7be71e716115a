// Our PNG files, as libpng reads them. It checks every checksum.

#include <gtest/gtest.h>
#include <png.h>

#include <cstdint>
#include <random>
#include <stdexcept>
#include <string>

#include "support/pictures.hpp"
#include "system/all_cores.hpp"

namespace irg::test {
namespace {

Image decoded(const std::string& file) {
    png_image png{.version = PNG_IMAGE_VERSION};
    EXPECT_TRUE(png_image_begin_read_from_memory(&png, file.data(), file.size()));
    Image image({static_cast<int>(png.width), static_cast<int>(png.height)});
    png.format = PNG_FORMAT_RGB;
    EXPECT_TRUE(png_image_finish_read(&png, nullptr, image.pixels().data(), 0, nullptr));
    EXPECT_EQ(png.warning_or_error, 0) << png.message;
    return image;
}

Image noise(Size size) {
    std::mt19937 random(size.width);
    Image image(size);
    for (Color& color : image.pixels()) {
        const auto bits = random();
        color = {static_cast<std::uint8_t>(bits), static_cast<std::uint8_t>(bits >> 8),
                 static_cast<std::uint8_t>(bits >> 16)};
    }
    return image;
}

TEST(Png, HoldsThePixelsOfOneStripOrSeveral) {
    for (const Size size : {Size{1, 1}, {1, 999}, {512, 257}, {512, 258}, {longestSide, 19}}) {
        for (const Image& image : {noise(size), Image(size, colors::yellow)}) {
            EXPECT_TRUE(samePicture(image, decoded(encodePng(image))));
        }
    }
    EXPECT_THROW(encodePng(Image()), std::runtime_error);
}

TEST(Png, IsSmallForAFlatPictureAndTheSameOnOneThread) {
    const Image image({1000, 600}, colors::cyan);
    const std::string file = encodePng(image);
    EXPECT_LT(file.size(), image.pixels().size_bytes() / 300);
    limitCores(1);
    EXPECT_EQ(encodePng(image), file);
}

}  // namespace
}  // namespace irg::test
