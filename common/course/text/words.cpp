#include "words.hpp"

#include "encoding.hpp"

namespace irg {
namespace {

bool isVisibleAscii(char byte) {
    return byte > ' ' && byte < '\x7F';
}

bool isSpace(char32_t code) {
    constexpr char32_t dosEndOfFile = 0x1A;
    constexpr char32_t noBreakSpace = 0xA0;  // the same in Unicode and in the legacy code pages
    constexpr char32_t byteOrderMark = 0xFEFF;
    const bool isTypographic = (code >= 0x2000 && code <= 0x200F) || code == 0x202F ||
                               code == 0x205F || code == 0x2060 || code == 0x3000;
    return code == ' ' || (code >= '\t' && code <= '\r') || code == 0 || code == dosEndOfFile ||
           code == noBreakSpace || code == byteOrderMark || isTypographic;
}

enum class Run { OfSpaces, OfLetters };

/// The length in bytes of the run that `text` starts with.
template <Run run>
std::size_t runLength(std::string_view text) {
    std::size_t length = 0;
    while (length < text.size()) {
        // Nearly every byte of a large model is plain ASCII, which needs no decoding.
        const char byte = text[length];
        if (run == Run::OfSpaces ? byte == ' ' : isVisibleAscii(byte)) {
            ++length;
            continue;
        }
        if (run == Run::OfSpaces ? isVisibleAscii(byte) : byte == ' ') {
            break;
        }
        const Character character = firstCharacter(text.substr(length));
        if (isSpace(character.code) != (run == Run::OfSpaces)) {
            break;
        }
        length += character.length;
    }
    return length;
}

}  // namespace

std::string_view trim(std::string_view text) {
    text.remove_prefix(runLength<Run::OfSpaces>(text));
    if (text.empty() || isVisibleAscii(text.back())) {
        return text;
    }
    // UTF-8 mixed with legacy bytes can only be read forward, so look for the last word.
    std::string_view rest = text;
    std::size_t end = 0;
    while (!takeWord(rest).empty()) {
        end = text.size() - rest.size();
    }
    return text.substr(0, end);
}

std::string_view takeWord(std::string_view& text) {
    text.remove_prefix(runLength<Run::OfSpaces>(text));
    const std::string_view word = text.substr(0, runLength<Run::OfLetters>(text));
    text.remove_prefix(word.size());
    return word;
}

std::vector<std::string_view> splitWords(std::string_view text) {
    std::vector<std::string_view> words;
    for (auto word = takeWord(text); !word.empty(); word = takeWord(text)) {
        words.push_back(word);
    }
    return words;
}

std::size_t countWords(std::string_view text) {
    // Without a branch for each byte, as long as the text is plain ASCII.
    std::size_t count = 0;
    bool isPlain = true;
    char previous = ' ';
    for (const char byte : text) {
        count += static_cast<std::size_t>(previous == ' ') & static_cast<std::size_t>(byte != ' ');
        isPlain &= byte >= ' ' && byte < '\x7F';
        previous = byte;
    }
    if (!isPlain) {
        for (count = 0; !takeWord(text).empty(); ++count) {
        }
    }
    return count;
}

std::vector<std::string_view> splitAt(std::string_view text, char separator) {
    std::vector<std::string_view> parts;
    for (auto end = text.find(separator); end != std::string_view::npos;
         end = text.find(separator)) {
        parts.push_back(text.substr(0, end));
        text.remove_prefix(end + 1);
    }
    parts.push_back(text);
    return parts;
}

std::string_view withoutQuotes(std::string_view text) {
    const bool isQuoted = text.size() >= 2 && text.front() == text.back() &&
                          (text.front() == '"' || text.front() == '\'');
    return isQuoted ? text.substr(1, text.size() - 2) : text;
}

std::string toLower(std::string_view text) {
    std::string lower(text);
    for (char& letter : lower) {
        if (letter >= 'A' && letter <= 'Z') {
            letter = static_cast<char>(letter - 'A' + 'a');
        }
    }
    return lower;
}

}  // namespace irg
