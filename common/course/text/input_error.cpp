#include "input_error.hpp"

#include "encoding.hpp"

namespace irg {

InputError::InputError(Location where, std::string_view cause)
    : std::runtime_error(std::string(where.file) +
                         (where.line == 0 ? "" : ":" + std::to_string(where.line)) + ": " +
                         std::string(cause)) {}

std::string inQuotes(std::string_view text) {
    constexpr std::size_t longest = 40;
    std::string shown;
    while (!text.empty() && shown.size() < longest) {
        const Character character = firstCharacter(text);
        if (!isPrintable(character)) {
            constexpr std::string_view digits = "0123456789ABCDEF";
            shown += {'\\', 'x', digits[character.code / 16 % 16], digits[character.code % 16]};
        } else {
            shown += text.substr(0, character.length);
        }
        text.remove_prefix(character.length);
    }
    return "'" + shown + (text.empty() ? "'" : "...'");
}

}  // namespace irg
