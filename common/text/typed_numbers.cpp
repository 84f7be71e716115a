#include "typed_numbers.hpp"

#include <algorithm>
#include <string>

#include "text/numbers.hpp"
#include "text/words.hpp"

namespace irg {
namespace {

/// The words of a group, without the commas and semicolons that plainly stand between numbers.
std::vector<std::string_view> wordsOf(std::string_view group) {
    std::vector<std::string_view> words;
    for (const std::string_view part : splitAt(group, ';')) {
        for (std::string_view word : splitWords(part)) {
            if (word.ends_with(',')) {
                word.remove_suffix(1);
            }
            if (!word.empty()) {
                words.push_back(word);
            }
        }
    }
    return words;
}

void readGroup(std::string_view group, bool isBracketed, Location where,
               std::vector<double>& numbers) {
    std::vector<std::string_view> words = wordsOf(group);
    // Nobody brackets a single number, so (1,5) is a point; and 1,2,3 or 1,-2 is no number.
    const bool commasSeparate =
        (isBracketed && words.size() == 1) || std::ranges::any_of(words, [](auto word) {
            return word.find(',') != std::string_view::npos && !parseNumber(word);
        });
    std::string spaced(group);
    if (commasSeparate && group.find(';') == std::string_view::npos) {
        std::ranges::replace(spaced, ',', ' ');
        words = splitWords(spaced);
    }
    for (const std::string_view word : words) {
        numbers.push_back(readNumber(word, where, "value " + std::to_string(numbers.size() + 1)));
    }
}

}  // namespace

std::vector<double> readTypedNumbers(const Line& line) {
    std::vector<double> numbers;
    std::string_view rest = line.text;
    while (!rest.empty()) {
        const std::size_t end = std::min(rest.find_first_of("()[]"), rest.size());
        const bool isBracketed = end < rest.size() && (rest[end] == ')' || rest[end] == ']');
        readGroup(rest.substr(0, end), isBracketed, line.where, numbers);
        rest.remove_prefix(std::min(end + 1, rest.size()));
    }
    return numbers;
}

}  // namespace irg
