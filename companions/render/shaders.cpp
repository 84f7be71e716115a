#include "shaders.hpp"

#include <fmt/format.h>

#include <array>
#include <vector>

#include "files/data_path.hpp"
#include "text/text_file.hpp"
#include "text/words.hpp"

#include "lesson_text.hpp"

namespace irg::render {
namespace {

/// The #line directives keep the compiler's line numbers those of the files: source 0 is the
/// shader's own, and each #include counts one up.
std::string sourceOf(const std::filesystem::path& path, int depth = 0) {
    constexpr std::string_view include = "#include \"";
    const TextFile file = TextFile::read(path);
    std::string source = fmt::format("#line 1 {}\n", depth);
    int number = 0;
    for (const std::string_view line : splitAt(file.text(), '\n')) {
        ++number;
        if (line.starts_with(include)) {
            const std::string name(line.substr(include.size(), line.rfind('"') - include.size()));
            source += replacedIncludes().contains(name)
                          ? replacedIncludes()[name]
                          : sourceOf(dataPath("shaders") / name, depth + 1);
            source += fmt::format("#line {} {}\n", number + 1, depth);
        } else {
            source += fmt::format("{}\n", line);
        }
    }
    return source;
}

void attach(GLuint program, GLenum stage, const std::string& preamble,
            const std::filesystem::path& path) {
    const GlObject shader(glCreateShader(stage), [](GLuint old) { glDeleteShader(old); });
    if (const std::string log = compileShader(shader.name(), preamble + sourceOf(path));
        !log.empty()) {
        throw InputError({path.string()}, log);
    }
    glAttachShader(program, shader.name());
}

}  // namespace

std::map<std::string, std::string>& replacedIncludes() {
    static std::map<std::string, std::string> texts;
    return texts;
}

Shader::Shader(const std::string& stem, std::initializer_list<Define> defines)
    : program_(glCreateProgram(), [](GLuint old) { glDeleteProgram(old); }) {
    std::string preamble = "#version 330 core\n";
    for (const Define& define : defines) {
        preamble += fmt::format("#define {} {}\n", define.name, define.value);
    }
    attach(program_.name(), GL_VERTEX_SHADER, preamble, dataPath(stem + ".vert"));
    attach(program_.name(), GL_FRAGMENT_SHADER, preamble, dataPath(stem + ".frag"));
    glLinkProgram(program_.name());
    GLint isLinked = GL_FALSE;
    glGetProgramiv(program_.name(), GL_LINK_STATUS, &isLinked);
    if (isLinked == GL_FALSE) {
        std::array<char, 2048> log{};
        glGetProgramInfoLog(program_.name(), log.size(), nullptr, log.data());
        throw InputError({dataPath(stem).string()}, log.data());
    }
}

GLint Shader::locationOf(const char* name) {
    const auto [entry, isNew] = locations_.try_emplace(name);
    if (isNew) {
        entry->second = glGetUniformLocation(program_.name(), name);
    }
    return entry->second;
}

void Shader::set(const char* name, int value) {
    glUniform1i(locationOf(name), value);
}

void Shader::set(const char* name, float value) {
    glUniform1f(locationOf(name), value);
}

void Shader::set(const char* name, std::span<const glm::vec2> values) {
    glUniform2fv(locationOf(name), static_cast<GLsizei>(values.size()), &values.data()->x);
}

void Shader::set(const char* name, std::span<const glm::vec3> values) {
    glUniform3fv(locationOf(name), static_cast<GLsizei>(values.size()), &values.data()->x);
}

void Shader::set(const char* name, std::span<const glm::vec4> values) {
    glUniform4fv(locationOf(name), static_cast<GLsizei>(values.size()), &values.data()->x);
}

void Shader::set(const char* name, const glm::mat4& value) {
    glUniformMatrix4fv(locationOf(name), 1, GL_FALSE, &value[0].x);
}

void BareVertices::draw(GLenum primitive, int count) const {
    glBindVertexArray(array_.name());
    if (count > capacity_) {
        capacity_ = count;
        zeros_ = makeBuffer(GL_ARRAY_BUFFER, std::vector<std::byte>(sizeof(float) * count));
        describeAttribute(0, 1, 0, 0);
    }
    glDrawArrays(primitive, 0, count);
}

}  // namespace irg::render
