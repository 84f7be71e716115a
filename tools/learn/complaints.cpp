#include "complaints.hpp"

#include <fmt/format.h>

#include <charconv>

#include "text/words.hpp"

namespace learn {
namespace {

bool has(std::string_view text, std::string_view part) {
    return text.find(part) != std::string_view::npos;
}

}  // namespace

std::string firstErrorOf(std::string_view messages) {
    std::string first;
    int errors = 0;
    int lines = 0;
    bool isInWarning = false;
    for (const std::string_view line : irg::splitAt(irg::trim(messages), '\n')) {
        errors += has(line, "error: ") ? 1 : 0;
        // A warning's notes and lines of code go with it.
        const bool isAside = line.starts_with(' ') || has(line, " note: ");
        isInWarning = has(line, " warning: ") || (isInWarning && isAside);
        if (isInWarning) {
            continue;
        }
        if (errors > 1 || (errors > 0 && (++lines > 10 || line.starts_with("In file included")))) {
            break;
        }
        first += fmt::format("{:.240}\n", line);
    }
    if (has(first, "'int' and '") && has(first, "glm::")) {
        first += "GLM multiplies its vectors only by doubles: write 2.0 * v, and not 2 * v.\n";
    }
    if (has(first, "abstract") && has(first, "irg::I")) {
        first +=
            "Where the manual has a variable of type IVector or IMatrix, write Vector or Matrix. "
            "The functions that begin with n, such as nNormalize, return those.\n";
    }
    return first;
}

std::string withOwnPlaces(std::string_view messages) {
    constexpr std::string_view objects = ".irg/objects/";
    std::string own;
    for (const std::string_view line : irg::splitAt(messages, '\n')) {
        const std::size_t start = line.find(objects);
        const std::size_t copy = line.find("/text-", start);
        if (copy != std::string_view::npos && line.find(':', copy) != std::string_view::npos) {
            const std::size_t name = start + objects.size();
            own += fmt::format("{}{}\n", line.substr(name, copy - name),
                               line.substr(line.find(':', copy)));
        } else if (!has(line, ": in function ")) {
            own += fmt::format("{}\n", line);
        }
    }
    return own;
}

std::vector<std::string> warningsIn(std::string_view messages) {
    std::vector<std::string> warnings;
    bool isInWarning = false;
    for (const std::string_view line : irg::splitAt(messages, '\n')) {
        if (has(line, " warning: ")) {
            warnings.emplace_back();
        }
        isInWarning = has(line, " warning: ") || (isInWarning && line.starts_with("  "));
        if (isInWarning) {
            warnings.back() += fmt::format("{:.240}\n", line);
        }
    }
    return warnings;
}

std::size_t lineNamedIn(std::string_view text, const std::string& file) {
    for (const std::string_view line : irg::splitAt(text, '\n')) {
        const std::size_t at = line.find(file + ":");
        std::size_t number = 0;
        if (at != std::string_view::npos) {
            std::from_chars(line.data() + at + file.size() + 1, line.data() + line.size(), number);
        }
        if (number > 0) {
            return number;
        }
    }
    return 0;
}

}  // namespace learn
