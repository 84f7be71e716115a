#include "glsl.hpp"

#include <bit>
#include <cmath>

#include "companions/render/lesson_text.hpp"
#include "text/text_file.hpp"

#include "pictures.hpp"

namespace learn {
namespace {

using namespace irg::render;

constexpr int trialCount = 200;  // a row of pixels for each

constexpr const char* vertexShader = R"(#version 330 core
layout(location = 0) in vec2 corner;
void main() { gl_Position = vec4(corner, 0, 1); })";

// Pixel x shows the highest 24 bits of the result's float number x.
constexpr const char* fragmentShader = R"(#version 330 core
{}
uniform sampler2DShadow irgMap;
out vec4 irgPixel;
{}
#define map irgMap
void main() {{
    {}
    {} irgResult = {};
    uint irgBits = floatBitsToUint(vec4(irgResult{})[int(gl_FragCoord.x)]);
    irgPixel = vec4(vec3((uvec3(irgBits) >> uvec3(24, 16, 8)) & 255u) / 255.0, 1);
}})";

std::string typeOf(const Value& value) {
    const std::size_t size = value.rows.empty() ? 1 : value.rows.front().size();
    return value.rows.size() > 1 ? "mat4" : size == 1 ? "float" : fmt::format("vec{}", size);
}

std::string studentsSource() {
    const std::string file = "shaders/" + currentTask() + ".glsl";
    const std::string text(irg::TextFile::read(file).text());
    if (const std::string error = errorInLesson(file, text); !error.empty()) {
        throw Failure{"It does not compile.\n" + error};
    }
    if (isBlankLesson(text)) {
        throw Failure{"Remove the line with unwritten, which marks the task as not written.\n"};
    }
    return lessonSource(text);
}

GLuint programFor(const std::string& call, const Trial& sample) {
    std::string uniforms;
    std::string locals;
    for (const auto& [name, value] : sample.arguments) {
        uniforms += fmt::format("uniform {} irg_{};", typeOf(value), name);
        locals += fmt::format("{0} {1} = irg_{1};", typeOf(value), name);
    }
    const std::string type = typeOf(sample.expected);
    const std::string source = fmt::format(fragmentShader, studentsSource(), uniforms, locals, type,
                                           call, type == "vec3" ? ", 0" : "");
    const GLuint program = glCreateProgram();
    for (const GLenum stage : {GL_VERTEX_SHADER, GL_FRAGMENT_SHADER}) {
        const GLuint shader = glCreateShader(stage);
        compileShader(shader, stage == GL_VERTEX_SHADER ? vertexShader : source);
        glAttachShader(program, shader);
    }
    glLinkProgram(program);
    GLint isLinked = GL_FALSE;
    glGetProgramiv(program, GL_LINK_STATUS, &isLinked);
    if (isLinked == GL_FALSE) {
        throw Failure{fmt::format(
            "The check cannot call your function. Keep its first line as it was given, and define "
            "each function that it calls. `irg_learn reset {}` puts it back, and keeps a copy of "
            "your text.\n",
            currentTask())};
    }
    return program;
}

void send(GLint location, const Value& value) {
    std::vector<float> numbers;
    for (const std::vector<double>& row : value.rows) {
        numbers.insert(numbers.end(), row.begin(), row.end());
    }
    if (numbers.size() == 16) {
        glUniformMatrix4fv(location, 1, GL_TRUE, numbers.data());
    } else if (numbers.size() == 4) {
        glUniform4fv(location, 1, numbers.data());
    } else if (numbers.size() == 3) {
        glUniform3fv(location, 1, numbers.data());
    } else {
        glUniform1f(location, numbers.front());
    }
}

/// One triangle that covers the viewport, and the shadow map.
void bindInputs() {
    GLuint name = 0;
    glGenVertexArrays(1, &name);
    glBindVertexArray(name);
    glGenBuffers(1, &name);
    glBindBuffer(GL_ARRAY_BUFFER, name);
    const std::array<float, 6> corners{-1, -1, 3, -1, -1, 3};
    glBufferData(GL_ARRAY_BUFFER, sizeof corners, corners.data(), GL_STATIC_DRAW);
    glVertexAttribPointer(0, 2, GL_FLOAT, GL_FALSE, 0, nullptr);
    glEnableVertexAttribArray(0);

    std::array<GLushort, 4> depths{};
    for (std::size_t i = 0; i < depths.size(); ++i) {
        depths.at(i) = static_cast<GLushort>(65535 * depthsInMap.at(i / 2).at(i % 2));
    }
    glGenTextures(1, &name);
    glBindTexture(GL_TEXTURE_2D, name);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT16, 2, 2, 0, GL_DEPTH_COMPONENT,
                 GL_UNSIGNED_SHORT, depths.data());
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
}

/// To the digits that every graphics card agrees on.
Value rounded(Value value) {
    for (std::vector<double>& row : value.rows) {
        std::ranges::transform(row, row.begin(),
                               [](double x) { return std::round(x * 1e3) / 1e3; });
    }
    return value;
}

/// In the shape of `expected`. A pixel that nothing was drawn on is still green.
Value resultIn(const irg::Image& picture, int y, const Value& expected) {
    if (picture[{0, y}] == irg::colors::green) {
        return discarded;
    }
    if (expected.rows.empty()) {
        return "kept";
    }
    std::vector<double> numbers;
    for (int x = 0; x < std::ssize(expected.rows.front()); ++x) {
        const irg::Color c = picture[{x, y}];
        numbers.push_back(
            std::bit_cast<float>(static_cast<unsigned>(c.r << 16 | c.g << 8 | c.b) << 8));
    }
    return Rows{numbers};
}

}  // namespace

void expectGlsl(const std::string& call, const std::function<Trial(int, Dice&)>& trialOf) {
    Dice dice;
    std::vector<Trial> trials;
    trials.reserve(trialCount);
    for (int i = 0; i < trialCount; ++i) {
        trials.push_back(trialOf(i, dice));
    }
    const irg::Image picture = drawn([&] {
        const GLuint program = programFor(call, trials.front());
        glUseProgram(program);
        bindInputs();
        for (int i = 0; i < trialCount; ++i) {
            for (const auto& [name, value] : trials[i].arguments) {
                send(glGetUniformLocation(program, ("irg_" + name).c_str()), value);
            }
            glViewport(0, i, 4, 1);
            glDrawArrays(GL_TRIANGLES, 0, 3);
        }
    });
    for (int i = 0; i < trialCount; ++i) {
        const Trial& trial = trials[i];
        const Value actual = resultIn(picture, picture.size().height - 1 - i, trial.expected);
        std::string text;
        std::vector<Value> values;
        for (const auto& [name, value] : trial.arguments) {
            text += fmt::format("{}{} = {{}}",
                                values.empty() || values.back().rows.size() > 1 ? "" : ", ", name);
            values.push_back(rounded(value));
        }
        describe(text, values);
        // GLSL lets pow and exp be wrong in the fourth digit.
        expect("the result", rounded(actual), rounded(trial.expected), trial.mistakes, 0.0045);
    }
}

}  // namespace learn
