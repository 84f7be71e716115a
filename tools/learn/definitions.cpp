#include "definitions.hpp"

#include <algorithm>
#include <cctype>

namespace learn {
namespace {

constexpr std::string_view spaces = " \t\r\n";

bool isInName(char character) {
    return std::isalnum(static_cast<unsigned char>(character)) != 0 || character == '_';
}

/// From `#if 0` up to its `#else` or `#endif`.
std::size_t lengthTurnedOff(std::string_view text) {
    int depth = 0;
    for (std::size_t at = 0; at != none; at = text.find('#', at + 1)) {
        const std::string_view rest = text.substr(at);
        depth += rest.starts_with("#if") ? 1 : rest.starts_with("#endif") ? -1 : 0;
        if (depth == 0 || (depth == 1 && rest.starts_with("#el"))) {
            return at;
        }
    }
    return text.size();
}

/// The length of what the compiler does not take for code at the start; 0 if it is code.
std::size_t lengthOfProse(std::string_view text, bool followsDigit) {
    if (text.starts_with("//")) {
        return std::min(text.find('\n'), text.size());
    }
    if (text.starts_with("/*")) {
        return std::min(text.find("*/", 2), text.size() - 2) + 2;
    }
    if (text.starts_with("#if 0") || text.starts_with("#if false")) {
        return lengthTurnedOff(text);
    }
    if (text[0] != '"' && (text[0] != '\'' || followsDigit)) {
        return 0;
    }
    std::size_t at = 1;
    while (at < text.size() && text[at] != text[0] && text[at] != '\n') {
        at += text[at] == '\\' ? 2 : 1;
    }
    return std::min(at + 1, text.size());
}

/// Just after the bracket that closes the one at `at`.
std::size_t afterPartner(std::string_view code, std::size_t at, char closing) {
    int depth = 0;
    for (std::size_t i = at; i < code.size(); ++i) {
        depth += code[i] == code[at] ? 1 : 0;
        if (code[i] == closing && --depth == 0) {
            return i + 1;
        }
    }
    return code.size();
}

std::size_t lineStart(std::string_view text, std::size_t at) {
    return at == 0 ? 0 : text.rfind('\n', at - 1) + 1;
}

/// The { of a definition whose name ends at `at`. Words such as const may come before it, and a
/// constructor's initialisers.
std::size_t bodyAfter(std::string_view code, std::size_t at) {
    at = code.find_first_not_of(spaces, at);
    if (at == none || code[at] != '(') {
        return none;
    }
    at = afterPartner(code, at, ')');
    while (at < code.size() && (isInName(code[at]) || spaces.find(code[at]) != none)) {
        ++at;
    }
    if (code.substr(at).starts_with(": ") || code.substr(at).starts_with("-> ")) {
        at = std::min(code.find_first_of("{;", at), code.size());
    }
    return code.substr(at).starts_with('{') ? at : none;
}

/// Where braces do not pair up, the layout tells: a body is indented further than its first line.
/// So it never reaches into the next function.
std::size_t endByLayout(std::string_view code, const Definition& function) {
    const std::size_t indent =
        code.find_first_not_of(spaces, function.signature) - function.signature;
    std::size_t end = std::min(code.find('\n', function.open), code.size());
    for (std::size_t at = code.find_first_not_of(spaces, end); at != none;
         at = code.find_first_not_of(spaces, end)) {
        if (at - lineStart(code, at) <= indent) {
            return code[at] == '}' ? at + 1 : end;
        }
        end = std::min(code.find('\n', at), code.size());
    }
    return end;
}

/// Only a definition has a line such as `int f(int a) {` at the left margin.
bool holdsDefinition(std::string_view body) {
    for (std::size_t at = body.find('\n'); at != none; at = body.find('\n', at + 1)) {
        const std::string_view line = body.substr(at + 1, body.find('\n', at + 1) - at - 1);
        const std::size_t bracket = line.find('(');
        if (bracket != none && bracket > 0 && isInName(line[0]) && isInName(line[bracket - 1]) &&
            line.find(' ') < bracket && !line.starts_with("else") &&
            bodyAfter(body, at + 1 + bracket) != none) {
            return true;
        }
    }
    return false;
}

}  // namespace

std::string codeOf(std::string_view text) {
    std::string code(text);
    for (std::size_t at = 0; at < text.size();) {
        const bool followsDigit = at > 0 && text[at - 1] >= '0' && text[at - 1] <= '9';
        const std::size_t length = lengthOfProse(text.substr(at), followsDigit);
        for (std::size_t i = at; i < at + length; ++i) {
            code[i] = text[i] == '\n' ? '\n' : ' ';
        }
        at += std::max<std::size_t>(length, 1);
    }
    return code;
}

std::string essenceOf(std::string_view text) {
    std::string code = codeOf(text);
    std::erase_if(code, [](char character) { return spaces.find(character) != none; });
    return code;
}

bool hasBalancedBraces(std::string_view text) {
    const std::string code = codeOf(text);
    return std::ranges::count(code, '{') == std::ranges::count(code, '}');
}

std::size_t lineAt(std::string_view text, std::size_t position) {
    return 1 + std::ranges::count(text.substr(0, position), '\n');
}

std::vector<Definition> definitionsOf(std::string_view text, const std::string& name) {
    const std::string code = codeOf(text);
    std::vector<Definition> all;
    for (std::size_t at = code.find(name, 1); at != none; at = code.find(name, at + 1)) {
        const std::size_t open = bodyAfter(code, at + name.size());
        if (open == none || isInName(code[at - 1])) {
            continue;
        }
        Definition found{.signature = lineStart(text, at), .open = open};
        found.end = afterPartner(code, open, '}');
        if (!hasBalancedBraces(text) || holdsDefinition(found.bodyIn(code))) {
            found.end = endByLayout(code, found);
        }
        found.comment = found.signature;
        while (found.comment > 0 &&
               text.substr(lineStart(text, found.comment - 1)).starts_with("//")) {
            found.comment = lineStart(text, found.comment - 1);
        }
        all.push_back(found);
    }
    return all;
}

std::optional<Definition> findDefinition(std::string_view text, const std::string& name,
                                         std::string_view head) {
    const std::vector<Definition> all = definitionsOf(text, name);
    const std::string wanted = essenceOf(head);
    const auto best = std::ranges::max_element(all, {}, [&](const Definition& definition) {
        const std::string found = essenceOf(definition.headIn(text));
        return std::pair(std::ranges::count(found, ',') == std::ranges::count(wanted, ','),
                         std::ranges::mismatch(found, wanted).in1 - found.begin());
    });
    return best == all.end() ? std::nullopt : std::optional(*best);
}

void remove(std::string& text, const std::optional<Definition>& function) {
    if (function) {
        const std::size_t next = text.find_first_not_of('\n', function->end);
        text.erase(function->comment, next - function->comment);
    }
}

}  // namespace learn
