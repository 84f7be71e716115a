// The lines of a file in which # need not start a comment, and which must be in UTF-8.
#pragma once

#include <algorithm>
#include <string_view>
#include <vector>

#include "text/encoding.hpp"
#include "text/text_file.hpp"

namespace check {

/// All of them, untrimmed. They point into the file.
inline std::vector<irg::Line> rawLinesOf(const irg::TextFile& file) {
    std::vector<irg::Line> lines;
    irg::Location where{file.name(), 1};
    for (std::string_view rest = file.text(); !rest.empty(); ++where.line) {
        const std::size_t end = std::min(rest.find_first_of("\r\n"), rest.size());
        lines.push_back({rest.substr(0, end), where});
        rest.remove_prefix(std::min(end + (rest.substr(end, 2) == "\r\n" ? 2 : 1), rest.size()));
    }
    return lines;
}

inline bool isUtf8(std::string_view text) {
    while (!text.empty() && irg::firstCharacter(text).isUtf8) {
        text.remove_prefix(irg::firstCharacter(text).length);
    }
    return text.empty();
}

/// Throws irg::InputError.
inline void requireUtf8(const irg::Line& line) {
    if (!isUtf8(line.text)) {
        line.fail(
            "this line is in an old code page, so its letters are unknown; save the file as UTF-8");
    }
}

}  // namespace check
