// Reads what people's programs print, in English or Croatian. The manual fixes no wording.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace check {

enum class Place { Inside, Boundary, Outside };

/// Where the text says that a point is; nothing unless that is clear.
std::optional<Place> placeNamedIn(std::string_view text);

/// Its words in lower case, each between two spaces. Numbers and signs are left out.
std::string wordsIn(std::string_view text);

/// The first line that reports an error; empty if there is none.
std::string_view errorLineOf(std::string_view text);

/// The last line that is the program's own, and no warning of a library; empty if there is none.
std::string_view lastWordsOf(std::string_view text);

/// Whether it reports that a file with this extension cannot be opened.
bool missesFile(std::string_view text, std::string_view extension);

/// The last line that is not blank; empty if there is none.
std::string_view lastLineOf(std::string_view text);

/// Without blank lines, and without those that `prompts` has too.
std::string withoutLinesOf(std::string_view prompts, std::string_view text);

}  // namespace check
