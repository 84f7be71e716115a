#include "mending.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "../input/raw_lines.hpp"
#include "files/whole_file.hpp"
#include "text/words.hpp"

namespace check {
namespace {

namespace fs = std::filesystem;
using Help = std::set<std::string>;

bool isAmong(std::string_view word, std::string_view words) {
    return std::ranges::count(irg::splitWords(words), word) > 0;
}

bool has(std::string_view text, std::string_view part) {
    return text.find(part) != std::string_view::npos;
}

constexpr std::string_view openGlHeaders = "gl.h glu.h glut.h freeglut.h glew.h glext.h";

/// The name that works here; empty for a header that can be left out.
std::string portableName(const Sources& all, const Source& from, std::string_view included) {
    std::string name = irg::toLower(included);
    std::ranges::replace(name, '\\', '/');
    const std::string file = fs::path(name).filename();
    const Source* const own = resolve(all, from, included);
    if (isAmong(file, openGlHeaders)) {
        return "GL/" + file;
    }
    if (own == nullptr) {
        const bool isWindows =
            isAmong(file, "windows.h stdafx.h pch.h tchar.h conio.h targetver.h sdkddkver.h");
        const bool isKnown =
            name.starts_with("glm/") || isAmong(file, "math.h stdio.h stdlib.h string.h");
        return isWindows ? "" : isKnown ? name : std::string(included);
    }
    const std::string way = own->path.lexically_relative(from.path.parent_path());
    const bool isRight = way == fs::path(included).lexically_normal() ||
                         ("/" + own->path.string()).ends_with(fmt::format("/{}", included));
    return isRight ? std::string(included) : way;
}

void mendIncludes(const Sources& all, Source& source, Help& help) {
    std::string text;
    std::vector<bool> isForOneSystem;  // of each open #if
    for (const std::string_view line : irg::splitAt(source.text, '\n')) {
        if (irg::trim(line).starts_with("#if")) {
            isForOneSystem.push_back(has(line, "WIN32") || has(line, "WIN64") ||
                                     has(line, "__APPLE__") || has(line, "_MSC_VER"));
        } else if (irg::trim(line).starts_with("#endif") && !isForOneSystem.empty()) {
            isForOneSystem.pop_back();
        }
        const std::string_view old = includedBy(line);
        const bool isLeft =
            old.empty() || std::count(isForOneSystem.begin(), isForOneSystem.end(), true) > 0;
        const std::string name = isLeft ? std::string(old) : portableName(all, source, old);
        const bool isOpenGl = !isLeft && isAmong(fs::path(name).filename().string(), openGlHeaders);
        if (isOpenGl && has(line, "\"") && resolve(all, source, old) != nullptr) {
            help.insert(fmt::format("The system's {} was used, and not the submission's.", name));
            text += fmt::format("#include <{}>", name);
        } else if (name == old) {
            text += line;
        } else if (name.empty()) {
            help.insert(fmt::format("{} was left out.", old));
        } else {
            help.insert(fmt::format("{} was read as {}.", old, name));
            text += fmt::format("#include \"{}\"", name);
        }
        text += '\n';
    }
    text.pop_back();
    source.text = text;
}

void mendMain(Source& source, Help& help) {
    const std::vector<std::string_view> tokens = source.tokens();
    for (std::size_t i = 1; i + 1 < tokens.size(); ++i) {
        if (tokens[i + 1] == "(" &&
            (tokens[i] == "_tmain" || (tokens[i] == "main" && tokens[i - 1] == "void"))) {
            help.insert(fmt::format("{} {} was read as int main.", tokens[i - 1], tokens[i]));
            // The old one stays as it is, since a bare `return;` is right in it.
            const bool hasArguments =
                i + 2 < tokens.size() && tokens[i + 2] != ")" && tokens[i + 2] != "void";
            const std::string call =
                fmt::format("\nint main(int count, char** words) {{ ownMain({}); }}\n",
                            hasArguments ? "count, words" : "");
            source.text.replace(tokens[i].data() - source.text.data(), tokens[i].size(), "ownMain");
            source.text += call;
            return;
        }
    }
}

/// What Microsoft's headers bring along unasked, and what only they have.
struct Supply {
    std::string_view names;
    std::string_view header;
    std::string_view definition = {};
};

constexpr auto supplies = std::to_array<Supply>({
    {"sqrt pow sin cos tan asin acos atan atan2 fabs floor ceil round lround fmod exp log hypot "
     "sqrtf powf sinf cosf tanf fabsf fmin fmax isnan M_PI INFINITY",
     "cmath"},
    {"memset memcpy strlen strcmp strncmp strcpy strtok strcat", "cstring"},
    {"printf scanf sscanf fopen fgets FILE getchar", "cstdio"},
    {"exit rand srand malloc atoi atof system", "cstdlib"},
    {"FLT_MAX FLT_MIN FLT_EPSILON DBL_MAX DBL_MIN DBL_EPSILON", "cfloat"},
    {"INT_MAX INT_MIN", "climits"},
    {"uint8_t uint32_t uint64_t", "cstdint"},
    {"assert", "cassert"},
    {"sort reverse find find_if min_element max_element clamp", "algorithm"},
    {"numeric_limits", "limits"},
    {"unique_ptr shared_ptr make_unique make_shared", "memory"},
    {"runtime_error invalid_argument out_of_range", "stdexcept"},
    {"function", "functional"},
    {"min", "algorithm",
     "template <class A, class B> auto min(A a, B b) { return a < b ? a : b; }"},
    {"max", "algorithm",
     "template <class A, class B> auto max(A a, B b) { return a > b ? a : b; }"},
    {"BOOL", "cstdio", "#define BOOL int"},
    {"TRUE", "cstdio", "#define TRUE 1"},
    {"FALSE", "cstdio", "#define FALSE 0"},
    {"boolean", "cstdint", "#define boolean uint8_t"},
    {"BYTE", "cstdint", "#define BYTE uint8_t"},
    {"UINT", "cstdint", "#define UINT uint32_t"},
    {"DWORD", "cstdint", "#define DWORD uint32_t"},
    {"__int64", "cstdio", "#define __int64 long long"},
    {"_TCHAR", "cstdio", "#define _TCHAR char"},
    {"errno_t", "cstdio", "#define errno_t int"},
    {"printf_s", "cstdio", "#define printf_s printf"},
    {"scanf_s", "cstdio", "#define scanf_s scanf"},
    {"sscanf_s", "cstdio", "#define sscanf_s sscanf"},
    {"fscanf_s", "cstdio", "#define fscanf_s fscanf"},
    {"fopen_s", "cstdio", "#define fopen_s(file, name, mode) ((*(file) = fopen(name, mode)) == 0)"},
    {"sprintf_s", "cstdio", R"(template <size_t n, class... A>
        int sprintf_s(char (&s)[n], const char* f, A... a) { return snprintf(s, n, f, a...); }
        template <class... A>
        int sprintf_s(char* s, size_t n, A... a) { return snprintf(s, n, a...); })"},
    {"strcpy_s", "cstring", R"(template <class Text>
        int strcpy_s(char* s, size_t, Text t) { return !strcpy(s, t); }
        inline int strcpy_s(char* s, const char* t) { return !strcpy(s, t); })"},
    {"strtok_s", "cstring", "#define strtok_s strtok_r"},
    {"GetTickCount", "sys/times.h", "#define GetTickCount() (10 * (unsigned)times(0))"},
    {"_getch", "cstdio", "#define _getch getchar"},
    {"Sleep", "unistd.h", "#define Sleep(time) usleep(1000 * (time))"},
});

/// scanf_s takes a size after each string, which scanf would write to.
bool scansStrings(const Source& source) {
    return std::ranges::any_of(irg::splitAt(source.text, '\n'), [](std::string_view line) {
        return has(line, "scanf_s") && (has(line, "%s") || has(line, "%c") || has(line, "%["));
    });
}

void supply(Source& source, const std::string& errors, Help& help) {
    const std::vector<std::string_view> tokens = source.tokens();
    std::string prelude;
    for (const Supply& known : supplies) {
        const auto isMissed = [&](std::string_view name) {
            return (has(errors, fmt::format("'{}'", name)) ||
                    has(errors, fmt::format("‘{}’", name)) ||
                    (!known.definition.empty() && has(errors, fmt::format("‘{}(", name)))) &&
                   std::ranges::count(tokens, name) > 0;
        };
        const std::string header = source.language == Language::C && known.header.starts_with('c')
                                       ? fmt::format("{}.h", known.header.substr(1))
                                       : std::string(known.header);
        const std::string line = fmt::format("#include <{}>", header);
        if (has(source.text, known.definition.empty() ? line : known.definition) ||
            std::ranges::none_of(irg::splitWords(known.names), isMissed) ||
            (source.language == Language::C && known.definition.starts_with("template")) ||
            (has(known.names, "scanf_s") && scansStrings(source))) {
            continue;
        }
        prelude += fmt::format("{0}\n#ifndef IRG_HAS_{1}\n#define IRG_HAS_{1}\n{2}\n#endif\n", line,
                               irg::splitWords(known.names)[0], known.definition);
        help.insert(known.definition.empty() ? fmt::format("<{}> was added.", header)
                                             : fmt::format("{} was supplied.", known.names));
    }
    source.text = prelude.empty() ? source.text : prelude + "#line 1\n" + source.text;
}

void mendJava(Source& source, Help& help) {
    constexpr std::string_view old = "javax.media.opengl";
    for (std::size_t at = source.text.find(old); at != std::string::npos;
         at = source.text.find(old, at)) {
        source.text.replace(at, old.size(), "com.jogamp.opengl");
        help.insert("javax.media.opengl was read as com.jogamp.opengl.");
    }
}

/// The compiler's lines that say that a name in this file is unknown.
std::string unknownNamesIn(std::string_view log, const Source& source) {
    const std::string place = source.path.filename().string() + ":";
    std::string lines;
    for (const std::string_view line : irg::splitAt(log, '\n')) {
        for (const char* words : {"declar", "not a member", "does not name", "must be available",
                                  "no matching function"}) {
            lines += has(line, place) && has(line, "error") && has(line, words)
                         ? line.substr(0, line.find("; did you"))
                         : "";
        }
    }
    return lines;
}

/// Such letters stand in comments and messages. The compilers of Java and Python refuse them.
std::string withoutOldLetters(std::string text) {
    if (!isUtf8(text)) {
        std::ranges::replace_if(
            text, [](unsigned char byte) { return byte > 127; }, '_');
    }
    return text;
}

}  // namespace

Help mend(Sources& sources, const fs::path& folder, std::string_view log) {
    Help all;
    for (Source& source : sources) {
        if (source.isForeign()) {
            continue;
        }
        Help help;
        if (!source.isNative() && !isUtf8(source.text)) {
            source.text = withoutOldLetters(source.text);
            help.insert("Letters of an old code page were replaced by _.");
        }
        if (source.isRecoded && has(log, source.path.filename().string())) {
            help.insert(fmt::format("{} was saved again as plain UTF-8.", source.path.string()));
        }
        if (source.language == Language::Java) {
            mendJava(source, help);
        } else if (source.isNative() && has(log, "error")) {
            mendIncludes(sources, source, help);
            mendMain(source, help);
            supply(source, unknownNamesIn(log, source), help);
        }
        if (!help.empty()) {
            irg::writeWholeFile(folder / source.path, {source.text});
            source.isRecoded = false;
        }
        all.merge(help);
    }
    return all;
}

}  // namespace check
