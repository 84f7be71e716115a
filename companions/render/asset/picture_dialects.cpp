#include "picture_dialects.hpp"

#include <cstdint>
#include <cstdlib>

#include "text/input_error.hpp"

#include "binary_number.hpp"
#include "texture.hpp"

namespace irg::render {
namespace {

// Places in the header.
constexpr std::size_t dataAt = 10;
constexpr std::size_t headerSizeAt = 14;
constexpr std::size_t widthAt = 18;
constexpr std::size_t heightAt = 22;
constexpr std::size_t bitsAt = 28;
constexpr std::size_t compressionAt = 30;

/// What the runs skip keeps the palette's first colour.
std::string expandRuns(std::string_view runs, Size size, bool hasNibbles, const std::string& name) {
    const auto take = [&](std::size_t count) {
        if (runs.size() < count) {
            throw InputError({name}, "cannot read the picture: the file ends early");
        }
        const std::string_view taken = runs.substr(0, count);
        runs.remove_prefix(count);
        return taken;
    };
    const auto takeByte = [&] { return binaryNumber<std::uint8_t>(take(1)); };
    const std::size_t stride = (static_cast<std::size_t>(size.width) + 3) / 4 * 4;
    const std::size_t perByte = hasNibbles ? 2 : 1;
    std::string rows(stride * size.height, '\0');
    std::size_t x = 0;
    std::size_t y = 0;
    const auto put = [&](std::string_view pattern, std::size_t count) {
        for (std::size_t i = 0; i < count && x < stride; ++i) {
            const char byte = pattern[i / perByte % pattern.size()];
            rows[y * stride + x++] =
                hasNibbles ? static_cast<char>(byte >> (i % 2 == 0 ? 4 : 0) & 15) : byte;
        }
    };
    while (y * stride < rows.size()) {
        if (const std::size_t count = takeByte(); count > 0) {
            put(take(1), count);
        } else if (const std::size_t code = takeByte(); code == 0) {  // the row ends
            x = 0;
            ++y;
        } else if (code == 1) {  // the picture ends
            break;
        } else if (code == 2) {  // a jump
            x += takeByte();
            y += takeByte();
        } else {  // texels one by one, in an even number of bytes
            put(take((code + 2 * perByte - 1) / (2 * perByte) * 2), code);
        }
    }
    return rows;
}

}  // namespace

std::optional<std::string> expandedBmp(std::string_view bytes, const std::string& name) {
    constexpr std::size_t shortestHeader = 54;
    if (!bytes.starts_with("BM") || bytes.size() < shortestHeader) {
        return std::nullopt;
    }
    const auto field = [&](std::size_t at) -> std::int64_t {
        return binaryNumber<std::int32_t>(bytes.substr(at));
    };
    const std::int64_t compression = field(headerSizeAt) >= 40 ? field(compressionAt) : 0;
    const std::int64_t height = std::abs(field(heightAt));
    const auto start = static_cast<std::size_t>(field(dataAt));
    if ((compression != 1 && compression != 2) || start < shortestHeader || start > bytes.size() ||
        field(widthAt) < 1 || std::max(field(widthAt), height) > longestTextureSide) {
        return std::nullopt;
    }
    std::string plain(bytes.substr(0, start));
    plain[bitsAt] = 8;
    plain[compressionAt] = 0;
    return plain + expandRuns(bytes.substr(start),
                              {static_cast<int>(field(widthAt)), static_cast<int>(height)},
                              compression == 2, name);
}

}  // namespace irg::render
