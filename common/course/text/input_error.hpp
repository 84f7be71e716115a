// The error that every reader throws for bad input.
#pragma once

#include <cstddef>
#include <stdexcept>
#include <string>
#include <string_view>

namespace irg {

/// A line of a named input. Lines count from 1; line 0 stands for the file as a whole.
struct Location {
    std::string_view file;
    std::size_t line = 0;
};

/// what() reads "file:line: cause", or "file: cause" for the file as a whole. The cause says what
/// is wrong and what was expected.
class InputError : public std::runtime_error {
public:
    InputError(Location where, std::string_view cause);
};

/// The user's text in quotes, for a message: cut short if long, with control characters escaped.
std::string inQuotes(std::string_view text);

}  // namespace irg
