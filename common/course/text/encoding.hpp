// The encodings in which people save text. Inside the project all text is UTF-8, except that
// bytes of a legacy code page pass through: they occur in comments and names, which we skip.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace irg {

enum class Encoding { Utf8, Utf16LittleEndian, Utf16BigEndian, Utf32 };

/// Goes by the byte-order mark or, without one, by where the zero bytes of ASCII text fall.
Encoding detectEncoding(std::string_view bytes);

std::string utf16ToUtf8(std::string_view bytes, Encoding byteOrder);

std::string_view withoutByteOrderMark(std::string_view text);

struct Character {
    char32_t code = 0;
    std::size_t length = 1;  ///< in bytes
    bool isUtf8 = true;      ///< if not, `code` is one byte of some legacy code page
};

/// `text` must not be empty.
Character firstCharacter(std::string_view text);

/// Whether a terminal would show it, and not obey it or stumble over it.
bool isPrintable(Character character);

}  // namespace irg
