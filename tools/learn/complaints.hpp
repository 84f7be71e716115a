// Makes the compiler's and the linker's messages short enough to read.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace learn {

/// The first error with its context. The later ones mostly follow from it.
std::string firstErrorOf(std::string_view messages);

/// Each warning, with the line of code that it is about.
std::vector<std::string> warningsIn(std::string_view messages);

/// The first line of `file` that the text names as FILE:LINE; otherwise 0.
std::size_t lineNamedIn(std::string_view text, const std::string& file);

/// The linker's messages, with the student's files in place of the copies that were compiled.
std::string withOwnPlaces(std::string_view messages);

}  // namespace learn
