#include "image_file.hpp"

#include <fmt/core.h>
#include <png.h>

#include <memory>
#include <stdexcept>

#include "files/whole_file.hpp"
#include "text/words.hpp"

namespace irg {
namespace {

std::string extensionOf(const std::filesystem::path& path) {
    return toLower(path.extension().string());
}

}  // namespace

bool isImageFileName(const std::filesystem::path& path) {
    return extensionOf(path) == ".png" || extensionOf(path) == ".ppm";
}

std::string encodePng(const Image& image) {
    png_image png{.version = PNG_IMAGE_VERSION,
                  .width = static_cast<png_uint_32>(image.size().width),
                  .height = static_cast<png_uint_32>(image.size().height),
                  .format = PNG_FORMAT_RGB};
    png_alloc_size_t length = PNG_IMAGE_PNG_SIZE_MAX(png);
    // Left uninitialised, so that only the pages that the compressed picture needs are touched.
    const auto bytes = std::make_unique_for_overwrite<char[]>(length);
    if (png_image_write_to_memory(&png, bytes.get(), &length, 0, image.pixels().data(), 0,
                                  nullptr) == 0) {
        throw std::runtime_error(fmt::format("cannot encode the picture as PNG: {}", png.message));
    }
    return {bytes.get(), length};
}

void writeImage(const Image& image, const std::filesystem::path& path) {
    if (extensionOf(path) == ".png") {
        writeWholeFile(path, {encodePng(image)});
    } else if (extensionOf(path) == ".ppm") {
        const auto pixels = image.pixels();
        writeWholeFile(path,
                       {fmt::format("P6\n{} {}\n255\n", image.size().width, image.size().height),
                        {reinterpret_cast<const char*>(pixels.data()), pixels.size_bytes()}});
    } else {
        throw FileError(path, "unknown picture format; expected a name that ends in .png or .ppm");
    }
}

}  // namespace irg
