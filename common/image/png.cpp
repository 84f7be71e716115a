// A PNG file is written here and not by libpng, which can use only one core. Strips of rows are
// compressed apart; each ends on a whole byte, so one after another they are a single zlib stream.

#include <zlib.h>

#include <algorithm>
#include <cstdint>
#include <memory>
#include <new>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "system/all_cores.hpp"

#include "image_file.hpp"

namespace irg {
namespace {

std::string bigEndian(std::uint64_t number) {
    return {static_cast<char>(number >> 24), static_cast<char>(number >> 16),
            static_cast<char>(number >> 8), static_cast<char>(number)};
}

std::string chunk(const std::string& type, std::string_view data) {
    const std::string checked = type + std::string(data);
    const uLong sum = crc32_z(0, reinterpret_cast<const Bytef*>(checked.data()), checked.size());
    return bigEndian(data.size()) + checked + bigEndian(sum);
}

/// PNG's filter 1: each byte less that of the pixel to its left. `out` takes one byte more.
void filter(std::span<const Color> row, std::span<Bytef> out) {
    const auto* const in = reinterpret_cast<const Bytef*>(row.data());
    out[0] = 1;
    std::copy_n(in, sizeof(Color), &out[1]);
    for (std::size_t i = sizeof(Color); i < row.size_bytes(); ++i) {
        out[i + 1] = static_cast<Bytef>(in[i] - in[i - sizeof(Color)]);
    }
}

struct Strip {
    std::string chunk;
    uLong checksum = 1;  ///< of the filtered rows
    z_off_t length = 0;
};

Strip compressRows(const Image& image, int first, int end) {
    z_stream stream{};
    if (deflateInit2(&stream, 1, Z_DEFLATED, -MAX_WBITS, 7, Z_DEFAULT_STRATEGY) != Z_OK) {
        throw std::bad_alloc();
    }
    const std::unique_ptr<z_stream, int (*)(z_stream*)> owner(&stream, deflateEnd);
    // Level 1 skips over long matches, which makes flat pictures half as large again.
    constexpr int longestMatch = 258;
    deflateTune(&stream, longestMatch, longestMatch, 32, 8);

    Strip strip;
    std::string compressed;
    std::vector<Bytef> row(image.row(first).size_bytes() + 1);
    std::vector<Bytef> out(std::size_t{1} << 14);
    const int ending = end == image.size().height ? Z_FINISH : Z_SYNC_FLUSH;
    for (int y = first; y < end; ++y) {
        filter(image.row(y), row);
        strip.checksum = adler32_z(strip.checksum, row.data(), row.size());
        strip.length += static_cast<z_off_t>(row.size());
        stream.next_in = row.data();
        stream.avail_in = static_cast<uInt>(row.size());
        do {
            stream.next_out = out.data();
            stream.avail_out = static_cast<uInt>(out.size());
            deflate(&stream, y + 1 == end ? ending : Z_NO_FLUSH);
            compressed.append(out.data(), stream.next_out);
        } while (stream.avail_out == 0);
    }
    strip.chunk = chunk("IDAT", compressed);
    return strip;
}

}  // namespace

std::string encodePng(const Image& image) {
    const Size size = image.size();
    if (image.pixels().empty()) {
        throw std::runtime_error("cannot encode the picture as PNG: it has no pixels");
    }
    constexpr int pixelsPerStrip = 1 << 17;
    const int rows = pixelsPerStrip / size.width + 1;
    std::vector<Strip> strips((size.height - 1) / rows + 1);
    onAllCores(static_cast<int>(strips.size()), [&](int index) {
        strips[index] =
            compressRows(image, index * rows, std::min((index + 1) * rows, size.height));
    });

    const std::string eightBitRgb{8, 2, 0, 0, 0};
    const std::string zlibHeader = "\x78\x01";
    std::string file = "\x89PNG\r\n\x1a\n";
    file += chunk("IHDR", bigEndian(size.width) + bigEndian(size.height) + eightBitRgb);
    file += chunk("sRGB", std::string(1, 0));
    file += chunk("IDAT", zlibHeader);
    uLong checksum = 1;
    for (const Strip& strip : strips) {
        file += strip.chunk;
        checksum = adler32_combine(checksum, strip.checksum, strip.length);
    }
    file += chunk("IDAT", bigEndian(checksum));
    file += chunk("IEND", "");
    return file;
}

}  // namespace irg
