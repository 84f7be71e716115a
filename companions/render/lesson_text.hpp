// A student's text for a file of shaders/lessons. The checks of irg_learn include this too.
#pragma once

#include <GL/glew.h>

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cstdio>
#include <string>

#include "text/words.hpp"

namespace irg::render {

/// A blank function returns unwritten(x), where x leaves the function's effect out.
inline bool isBlankLesson(std::string_view text) {
    return std::ranges::any_of(splitAt(text, '\n'), [](std::string_view line) {
        return trim(line).starts_with("return unwritten(") || trim(line).starts_with("unwritten(");
    });
}

inline std::string lessonSource(std::string_view text) {
    return fmt::format("#define unwritten(x) (x)\n#line 1\n{}\n", text);
}

/// Returns the compiler's log if it fails, and else nothing.
inline std::string compileShader(GLuint shader, const std::string& source) {
    const char* const text = source.c_str();
    glShaderSource(shader, 1, &text, nullptr);
    glCompileShader(shader);
    GLint isCompiled = GL_FALSE;
    glGetShaderiv(shader, GL_COMPILE_STATUS, &isCompiled);
    std::array<char, 4096> log{};
    glGetShaderInfoLog(shader, log.size(), nullptr, log.data());
    return isCompiled == GL_FALSE ? fmt::format("{}\n", trim(log.data())) : "";
}

/// "FILE:12: cause" for the first error in the text, or nothing. Drivers write the place as
/// 0:12(5):, as ERROR: 0:12: or as 0(12) :.
inline std::string errorInLesson(const std::string& file, std::string_view text) {
    const GLuint shader = glCreateShader(GL_FRAGMENT_SHADER);
    const std::string log =
        compileShader(shader, "#version 330 core\nvoid main() {}\n" + lessonSource(text));
    glDeleteShader(shader);
    for (const std::string_view line : splitAt(log, '\n')) {
        const std::string place(
            line.substr(std::min(line.find_first_of("0123456789"), line.size())));
        int number = 0;
        if (toLower(line).find("error") != std::string::npos &&
            std::sscanf(place.c_str(), "%*9d%*[:(]%9d", &number) == 1) {  // NOLINT
            const int last =
                static_cast<int>(std::ranges::count(text, '\n')) + !text.ends_with('\n');
            const std::string_view language =
                reinterpret_cast<const char*>(glGetString(GL_SHADING_LANGUAGE_VERSION));
            return fmt::format("{}:{}:{}\n{}", file, std::clamp(number, 1, last),
                               place.substr(place.find(": ") + 1),
                               language.find("ES") == std::string_view::npos
                                   ? ""
                                   : "A browser turns no int into a float. If this line has an "
                                     "int, write 2.0 for 2.\n");
        }
    }
    return log.empty() ? "" : file + ": " + log;
}

}  // namespace irg::render
