#include "shaders.hpp"

#include <fmt/format.h>

#include <array>
#include <vector>

#include "files/data_path.hpp"
#include "text/text_file.hpp"
#include "text/words.hpp"

namespace irg::render {
namespace {

/// The #line directives keep the compiler's line numbers those of the files: source 0 is the
/// shader's own, and source 1 an included one.
std::string sourceOf(const std::filesystem::path& path) {
    constexpr std::string_view include = "#include \"";
    const TextFile file = TextFile::read(path);
    std::string source = "#line 1 0\n";
    int number = 0;
    for (const std::string_view line : splitAt(file.text(), '\n')) {
        ++number;
        if (line.starts_with(include)) {
            const std::string_view name =
                line.substr(include.size(), line.rfind('"') - include.size());
            const TextFile included = TextFile::read(dataPath("shaders") / name);
            source += fmt::format("#line 1 1\n{}\n#line {} 0\n", included.text(), number + 1);
        } else {
            source += fmt::format("{}\n", line);
        }
    }
    return source;
}

void requireSuccess(GLuint object, GLenum step, const std::filesystem::path& path) {
    const bool isLink = step == GL_LINK_STATUS;
    GLint succeeded = GL_FALSE;
    (isLink ? glGetProgramiv : glGetShaderiv)(object, step, &succeeded);
    if (succeeded == GL_FALSE) {
        std::array<char, 2048> log{};
        (isLink ? glGetProgramInfoLog : glGetShaderInfoLog)(object, log.size(), nullptr,
                                                            log.data());
        throw InputError({path.string()}, log.data());
    }
}

void attach(GLuint program, GLenum stage, const std::string& preamble,
            const std::filesystem::path& path) {
    const GlObject shader(glCreateShader(stage), [](GLuint old) { glDeleteShader(old); });
    const std::string source = preamble + sourceOf(path);
    const char* const text = source.c_str();
    glShaderSource(shader.name(), 1, &text, nullptr);
    glCompileShader(shader.name());
    requireSuccess(shader.name(), GL_COMPILE_STATUS, path);
    glAttachShader(program, shader.name());
}

}  // namespace

Shader::Shader(const std::string& stem, std::initializer_list<Define> defines)
    : program_(glCreateProgram(), [](GLuint old) { glDeleteProgram(old); }) {
    std::string preamble = "#version 330 core\n";
    for (const Define& define : defines) {
        preamble += fmt::format("#define {} {}\n", define.name, define.value);
    }
    attach(program_.name(), GL_VERTEX_SHADER, preamble, dataPath(stem + ".vert"));
    attach(program_.name(), GL_FRAGMENT_SHADER, preamble, dataPath(stem + ".frag"));
    glLinkProgram(program_.name());
    requireSuccess(program_.name(), GL_LINK_STATUS, dataPath(stem));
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

void Shader::set(const char* name, const glm::vec2& value) {
    glUniform2fv(locationOf(name), 1, &value.x);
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
