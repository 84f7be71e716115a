#include "resaved.hpp"

#include <array>
#include <cctype>

#include "text/input_error.hpp"

namespace irg::test {
namespace {

std::string rewritten(const std::string& text, const std::function<std::string(char)>& rewrite) {
    std::string result;
    for (const char character : text) {
        result += rewrite(character);
    }
    return result;
}

}  // namespace

std::vector<Resaved> resavedForms(const std::string& clean) {
    const auto replacing = [&](char old, const std::string& with) {
        return rewritten(clean, [&](char c) { return c == old ? with : std::string{c}; });
    };
    const std::string littleEndian = rewritten(clean, [](char c) { return std::string{c, '\0'}; });
    const std::string bigEndian = rewritten(clean, [](char c) { return std::string{'\0', c}; });
    const auto mixedEnds = [line = 0](char c) mutable -> std::string {
        return c == '\n' ? std::array{"\n", "\r", "\r\n"}.at(line++ % 3) : std::string{c};
    };
    return {
        {"UTF-8 with a BOM", "\xEF\xBB\xBF" + clean},
        {"UTF-16 LE", "\xFF\xFE" + littleEndian},
        {"UTF-16 BE", "\xFE\xFF" + bigEndian},
        {"UTF-16 LE without a BOM", littleEndian},
        {"UTF-16 BE without a BOM", bigEndian},
        {"Windows-1250 comments", replacing('\n', " # \xE8\xE6\x9E\x9A\xF0\n")},
        {"UTF-8 comments", replacing('\n', "#čćžšđ\n")},
        {"CRLF", replacing('\n', "\r\n")},
        {"CR", replacing('\n', "\r")},
        {"mixed line ends", rewritten(clean, mixedEnds)},
        {"blank lines", replacing('\n', "\n \n\n")},
        {"no last newline", clean.substr(0, clean.size() - 1)},
        {"DOS end of file", clean + "\x1A"},
        {"tabs", replacing(' ', "\t")},
        {"non-breaking spaces", replacing(' ', "\u00A0")},
        {"legacy non-breaking spaces", replacing(' ', "\xA0")},
        {"thin and zero-width spaces", replacing(' ', "\u2009\u200B")},
        {"leading and trailing spaces", replacing('\n', " \t\u00A0\n  ")},
        {"upper case",
         rewritten(clean, [](char c) { return std::string{static_cast<char>(std::toupper(c))}; })},
        {"Unicode minus", replacing('-', "\u2212")},
        {"en dash", replacing('-', "\u2013")},
        {"decimal comma", replacing('.', ",")},
    };
}

std::string errorOf(const std::function<void()>& read) {
    try {
        read();
    } catch (const InputError& error) {
        return error.what();
    }
    return "no error";
}

}  // namespace irg::test
