// What the tests of both readers do to a file's text.
#pragma once

#include <string>
#include <utility>
#include <vector>

#include "text/text_file.hpp"

namespace lab11 {

/// The message with which `read` refuses the text, as a file called f.txt.
template <class Read>
std::string refusalOf(Read read, const std::string& text) {
    try {
        read(irg::TextFile("f.txt", text));
    } catch (const irg::InputError& error) {
        return error.what();
    }
    return "no refusal";
}

inline std::string replaced(std::string text, const std::string& from, const std::string& to) {
    for (auto at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size())) {
        text.replace(at, from.size(), to);
    }
    return text;
}

/// ASCII text with LF line ends, as other editors would save it.
inline std::vector<std::string> resaved(const std::string& text) {
    std::string little = "\xFF\xFE";
    std::string big = "\xFE\xFF";
    for (const char letter : text) {
        little += {letter, '\0'};
        big += {'\0', letter};
    }
    return {little,
            big,
            "\xEF\xBB\xBF" + text,
            replaced(text, "\n", "\r\n"),
            replaced(text, "\n", "\r"),
            replaced(text, "\n", " \t\n"),
            replaced(text, "\n", " # to\xE8ka \x9Aume\n"),
            replaced(text, " ", "\t"),
            replaced(text, " ", "\xC2\xA0"),
            replaced(text, ".", ","),
            replaced(text, "-", "−"),
            text.substr(0, text.size() - 1)};
}

}  // namespace lab11
