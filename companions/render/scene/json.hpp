// A JSON value that remembers its line, so that a message can point at it.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "text/text_file.hpp"

namespace irg::render {

struct Json {
    enum class Kind { Null, Boolean, Number, String, Array, Object };

    Kind kind = Kind::Null;
    std::string text;         ///< a string's content; the spelling of a number, true or false
    std::vector<Json> items;  ///< an array's elements or an object's members
    std::string key;          ///< if it is a member
    std::size_t line = 0;

    [[nodiscard]] const Json* find(std::string_view member) const;
    bool operator==(const Json&) const = default;
};

/// Comments are allowed. Throws InputError.
Json parseJson(const TextFile& file);

/// As a JSON string. Throws std::runtime_error if the text is not UTF-8.
std::string quotedJson(const std::string& text);

/// What fits on a line stands on one, and the rest is indented.
std::string formatJson(const Json& value);

}  // namespace irg::render
