#include "readable.hpp"

#include <algorithm>

#include "text/encoding.hpp"
#include "text/words.hpp"

namespace irg {
namespace {

/// ESC [, then parameters, then a final byte from @ to ~.
std::size_t escapeLength(std::string_view text) {
    if (!text.starts_with("\x1b[")) {
        return 0;
    }
    return std::min(text.find_first_not_of("0123456789;:?", 2), text.size() - 1) + 1;
}

}  // namespace

std::string readable(std::string_view text) {
    std::string clean;
    while (!text.empty()) {
        const Character character = firstCharacter(text);
        const char32_t code = character.code;
        if (!character.isUtf8) {
            clean += "\uFFFD";
        } else if ((code >= ' ' && code < 0x7f) || code >= 0xa0 || code == '\n' || code == '\t') {
            clean += text.substr(0, character.length);
        }
        text.remove_prefix(std::max(character.length, escapeLength(text)));
    }
    return clean;
}

std::string csvCell(std::string_view raw) {
    const std::string text = readable(raw);
    const bool isFormula = trim(text).find_first_of("=+-@") == 0;
    std::string quoted = isFormula ? "\"'" : "\"";
    for (const char character : text) {
        quoted.append(character == '"' ? 2 : 1, character);
    }
    return quoted + '"';
}

}  // namespace irg
