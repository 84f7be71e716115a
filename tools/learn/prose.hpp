// Text for the student to read.
#pragma once

#include <cstdio>
#include <string>
#include <string_view>

namespace learn {

/// Broken into lines of at most `width` characters, each after the prefix.
std::string wrapped(std::string_view text, std::string_view prefix = "", std::size_t width = 100);

/// Prints each line after the indent, with nothing in it that a terminal would obey. A line is
/// broken at the terminal's width, unless it begins with a space, as code and tables do.
void say(std::string_view lines, std::string_view indent = "", std::FILE* stream = stdout);

/// Where the output cannot be cleared, it prints an empty line.
void clearScreen();

}  // namespace learn
