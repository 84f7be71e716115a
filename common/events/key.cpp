#include "key.hpp"

#include <algorithm>
#include <array>
#include <stdexcept>

#include "text/words.hpp"

namespace irg {
namespace {

struct NamedCharacter {
    std::string_view name;
    char character;
};

// ; and # have names because they mean something else in a script. A character's first name is
// the one that we print.
constexpr std::array<NamedCharacter, 12> namedCharacters{{
    {"esc", '\x1B'},
    {"escape", '\x1B'},
    {"space", ' '},
    {"enter", '\r'},
    {"return", '\r'},
    {"tab", '\t'},
    {"backspace", '\b'},
    {"delete", '\x7F'},
    {"semicolon", ';'},
    {"hash", '#'},
    {"+", '+'},
    {"plus", '+'},
}};

constexpr std::array<std::string_view, 24> keysWithoutCharacter{
    "left",   "right", "up",   "down", "pageup", "pagedown", "home", "end",
    "insert", "shift", "ctrl", "alt",  "f1",     "f2",       "f3",   "f4",
    "f5",     "f6",    "f7",   "f8",   "f9",     "f10",      "f11",  "f12"};

constexpr std::string_view controlPrefix = "ctrl+";

/// `name` is in lower case. Ctrl with a letter types the letter's place in the alphabet.
std::optional<char> characterOf(std::string_view name) {
    const auto* const named = std::ranges::find(namedCharacters, name, &NamedCharacter::name);
    if (named != namedCharacters.end()) {
        return named->character;
    }
    if (name.size() == controlPrefix.size() + 1 && name.starts_with(controlPrefix) &&
        name.back() >= 'a' && name.back() <= 'z') {
        return static_cast<char>(name.back() - 'a' + 1);
    }
    if (name == "minus") {
        return '-';
    }
    return name.size() == 1 ? std::optional(name.front()) : std::nullopt;
}

}  // namespace

Key::Key(const char* name) {
    const std::optional<Key> key = fromName(name);
    if (!key) {
        throw std::invalid_argument(std::string("no key is called ") + name);
    }
    *this = *key;
}

std::optional<Key> Key::fromName(std::string_view name) {
    Key key;
    key.name_ = toLower(name);
    if (std::ranges::count(keysWithoutCharacter, key.name_) > 0) {
        return key;
    }
    const std::optional<char> character = characterOf(key.name_);
    return character ? fromCharacter(*character) : std::nullopt;
}

std::optional<Key> Key::fromCharacter(char character) {
    Key key;
    const auto* const named =
        std::ranges::find(namedCharacters, character, &NamedCharacter::character);
    if (named != namedCharacters.end()) {
        key.name_ = named->name;
    } else if (character > ' ' && character <= '~') {
        key.name_ = toLower({&character, 1});
    } else if (character >= 1 && character <= 26) {
        key.name_ = std::string(controlPrefix) + static_cast<char>('a' + character - 1);
    } else {
        return std::nullopt;
    }
    return key;
}

std::optional<char> Key::character() const {
    return characterOf(name_);
}

}  // namespace irg
