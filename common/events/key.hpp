// A key of the keyboard, under the name that scripts, key tables and --help all use.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace irg {

/// Letters are held in lower case, so a key means the same with Caps Lock or Shift.
class Key {
public:
    /// For key tables: Key("n"), Key("esc"). Throws std::invalid_argument for an unknown name.
    Key(const char* name);

    /// A visible ASCII character, or a name such as esc, space, left, f1 or ctrl+q.
    static std::optional<Key> fromName(std::string_view name);

    /// The key that types this character; 27 is esc, 17 is ctrl+q.
    static std::optional<Key> fromCharacter(char character);

    [[nodiscard]] const std::string& name() const { return name_; }

    /// The character that the key types, if it types one.
    [[nodiscard]] std::optional<char> character() const;

    bool operator==(const Key&) const = default;

private:
    Key() = default;

    std::string name_;
};

}  // namespace irg
