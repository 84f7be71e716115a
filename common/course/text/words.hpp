// A line as words. Tabs, non-breaking spaces and the other invisible characters that arrive with
// pasted text all separate words, as a space does.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace irg {

std::string_view trim(std::string_view text);

/// Removes the first word from `text` and returns it; an empty word when none is left.
std::string_view takeWord(std::string_view& text);

std::vector<std::string_view> splitWords(std::string_view text);

std::size_t countWords(std::string_view text);

/// The parts between the separators, empty ones included.
std::vector<std::string_view> splitAt(std::string_view text, char separator);

/// Without a pair of single or double quotes around it.
std::string_view withoutQuotes(std::string_view text);

/// Changes ASCII letters only, in every locale.
std::string toLower(std::string_view text);

}  // namespace irg
