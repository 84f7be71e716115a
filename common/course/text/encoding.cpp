#include "encoding.hpp"

#include <algorithm>
#include <bit>

namespace irg {
namespace {

using namespace std::string_view_literals;

void appendUtf8(std::string& text, char32_t code) {
    if (code < 0x80) {
        text += static_cast<char>(code);
        return;
    }
    const int following = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    text += static_cast<char>((0xFF80U >> following) | (code >> (6 * following)));
    for (int i = following - 1; i >= 0; --i) {
        text += static_cast<char>(0x80 | ((code >> (6 * i)) & 0x3F));
    }
}

}  // namespace

Encoding detectEncoding(std::string_view bytes) {
    if (bytes.starts_with("\xFF\xFE\0\0"sv) || bytes.starts_with("\0\0\xFE\xFF"sv)) {
        return Encoding::Utf32;
    }
    if (bytes.starts_with("\xFF\xFE")) {
        return Encoding::Utf16LittleEndian;
    }
    if (bytes.starts_with("\xFE\xFF")) {
        return Encoding::Utf16BigEndian;
    }
    const std::size_t units = std::min<std::size_t>(bytes.size() / 2, 256);
    std::size_t littleEndian = 0;
    std::size_t bigEndian = 0;
    for (std::size_t i = 0; i < units; ++i) {
        littleEndian += bytes[2 * i] != 0 && bytes[2 * i + 1] == 0 ? 1 : 0;
        bigEndian += bytes[2 * i] == 0 && bytes[2 * i + 1] != 0 ? 1 : 0;
    }
    if (3 * littleEndian > 2 * units) {
        return Encoding::Utf16LittleEndian;
    }
    return 3 * bigEndian > 2 * units ? Encoding::Utf16BigEndian : Encoding::Utf8;
}

std::string utf16ToUtf8(std::string_view bytes, Encoding byteOrder) {
    const std::size_t high = byteOrder == Encoding::Utf16BigEndian ? 0 : 1;
    const auto unit = [&](std::size_t i) -> char32_t {
        return static_cast<unsigned char>(bytes[2 * i + high]) * 256U +
               static_cast<unsigned char>(bytes[2 * i + 1 - high]);
    };
    const std::size_t units = bytes.size() / 2;
    std::string text;
    text.reserve(units);
    for (std::size_t i = 0; i < units; ++i) {
        char32_t code = unit(i);
        const bool isPair =
            (code & 0xFC00) == 0xD800 && i + 1 < units && (unit(i + 1) & 0xFC00) == 0xDC00;
        if (isPair) {
            code = 0x10000 + ((code & 0x3FF) << 10) + (unit(++i) & 0x3FF);
        }
        appendUtf8(text, code);
    }
    return text;
}

std::string_view withoutByteOrderMark(std::string_view text) {
    constexpr std::string_view mark = "\xEF\xBB\xBF";
    return text.starts_with(mark) ? text.substr(mark.size()) : text;
}

bool isPrintable(Character character) {
    const char32_t code = character.code;
    return character.isUtf8 && code >= 0x20 && (code < 0x7F || code >= 0xA0);
}

Character firstCharacter(std::string_view text) {
    const auto first = static_cast<unsigned char>(text.front());
    if (first < 0x80) {
        return {.code = first};
    }
    const Character legacy{.code = first, .isUtf8 = false};
    const auto length = static_cast<std::size_t>(std::countl_one(first));
    if (length < 2 || length > 4 || length > text.size()) {
        return legacy;
    }
    char32_t code = first & (0x7FU >> length);
    for (const char byte : text.substr(1, length - 1)) {
        if ((byte & 0xC0) != 0x80) {
            return legacy;
        }
        code = (code << 6) | (byte & 0x3F);
    }
    return code < 0x80 ? legacy : Character{.code = code, .length = length};
}

}  // namespace irg
