#include "prose.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>

#include "system/program.hpp"
#include "system/tty.hpp"
#include "text/readable.hpp"
#include "text/words.hpp"

namespace learn {

std::string wrapped(std::string_view text, std::string_view prefix, std::size_t width) {
    std::string lines;
    std::string line;
    for (const std::string_view word : irg::splitWords(text)) {
        if (!line.empty() && prefix.size() + line.size() + word.size() >= width) {
            lines += fmt::format("{}{}\n", prefix, line);
            line.clear();
        }
        line += (line.empty() ? "" : " ") + std::string(word);
    }
    return fmt::format("{}{}{}\n", lines, prefix, line);
}

void say(std::string_view lines, std::string_view indent, std::FILE* stream) {
    const int told = irg::tty::extent().columns;
    const auto columns = static_cast<std::size_t>(told > 0 ? std::min(told, 100) : 10000);
    std::string text = irg::readable(lines);
    if (text.empty()) {
        return;
    }
    if (text.ends_with('\n')) {
        text.pop_back();
    }
    for (const std::string_view line : irg::splitAt(text, '\n')) {
        if (line.starts_with(' ') || indent.size() + line.size() <= columns) {
            fmt::print(stream, "{}{}\n", line.empty() ? "" : indent, line);
        } else {
            fmt::print(stream, "{}", wrapped(line, indent, columns));
        }
    }
}

void clearScreen() {
    const char* const kind = std::getenv("TERM");  // NOLINT(concurrency-mt-unsafe)
    const bool isDumb = kind != nullptr && std::string_view(kind) == "dumb";
    fmt::print("{}", irg::isTerminal(stdout) && !isDumb ? "\033[H\033[2J" : "\n");
}

}  // namespace learn
