// Finds functions in C++ text, also in text that does not compile. That serves `reset`, and tells
// whose a compile error is. Whether code is right is left to the compiler, the linker and a check.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace learn {

/// What a search of a text gives when it finds nothing.
inline constexpr std::size_t none = std::string_view::npos;

/// Positions in the text.
struct Definition {
    std::size_t comment = 0;    ///< the start of the comment above it, or else as `signature`
    std::size_t signature = 0;  ///< the start of the line that names it
    std::size_t open = 0;       ///< at its {
    std::size_t end = 0;        ///< just after its }

    [[nodiscard]] std::string headIn(std::string_view text) const {
        return std::string(text.substr(signature, open - signature));
    }
    [[nodiscard]] std::string bodyIn(std::string_view text) const {
        return std::string(text.substr(open, end - open));
    }
};

/// With spaces in place of comments, of what stands between quotes, and of what `#if 0` turns off.
std::string codeOf(std::string_view text);

/// The same with no spaces at all, to compare two texts by.
std::string essenceOf(std::string_view text);

bool hasBalancedBraces(std::string_view text);

/// Lines count from 1.
std::size_t lineAt(std::string_view text, std::size_t position);

/// All functions of this name, which may be `Class::name`.
std::vector<Definition> definitionsOf(std::string_view text, const std::string& name);

/// Of several, the one whose first line is most like `head`.
std::optional<Definition> findDefinition(std::string_view text, const std::string& name,
                                         std::string_view head = "");

/// Takes it out with its comment, if it was found.
void remove(std::string& text, const std::optional<Definition>& function);

}  // namespace learn
