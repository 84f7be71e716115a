#include "text_file.hpp"

#include <cstdint>
#include <cstring>

#include "encoding.hpp"

namespace irg {

bool TextFile::isBinaryStl(std::string_view bytes) {
    std::uint32_t triangles = 0;
    if (bytes.size() < 84) {
        return false;
    }
    std::memcpy(&triangles, bytes.data() + 80, sizeof triangles);
    return bytes.size() == 84 + 50 * std::size_t{triangles};
}

TextFile::TextFile(std::string name, std::string bytes) : name_(std::move(name)) {
    const auto owner = std::make_shared<const std::string>(std::move(bytes));
    decode(owner, *owner);
}

void TextFile::decode(std::shared_ptr<const void> owner, std::string_view bytes) {
    const Encoding encoding = isBinaryStl(bytes) ? Encoding::Utf8 : detectEncoding(bytes);
    if (encoding == Encoding::Utf32) {
        fail("the file is saved as UTF-32; expected UTF-8 or UTF-16");
    }
    if (encoding != Encoding::Utf8) {
        const auto converted = std::make_shared<const std::string>(utf16ToUtf8(bytes, encoding));
        owner = converted;
        bytes = *converted;
    }
    owner_ = std::move(owner);
    text_ = withoutByteOrderMark(bytes);
}

void TextFile::fail(std::string_view cause) const {
    throw InputError({name_, 0}, cause);
}

}  // namespace irg
