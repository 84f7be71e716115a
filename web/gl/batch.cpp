#include "batch.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "state.hpp"
#include "wrapped.hpp"

namespace irg::web {
namespace {

constexpr std::size_t mostCorners = 3 * 20'000;

constexpr const char* vertexShader = R"(#version 330 core
layout(location = 0) in vec4 inPosition;
layout(location = 1) in vec4 inColor;
layout(location = 2) in vec4 inEdges;
layout(location = 3) in vec2 inDashes;
out vec4 color;
out vec4 edges;
out float run;
flat out int pattern;
void main() {
    gl_Position = inPosition;
    gl_PointSize = 1.0;
    color = inColor;
    edges = inEdges;
    run = inDashes.x;
    pattern = int(inDashes.y);
})";

constexpr const char* fragmentShader = R"(#version 330 core
in vec4 color;
in vec4 edges;
in float run;
flat in int pattern;
out vec4 pixel;
void main() {
    if ((pattern >> (int(run) & 15) & 1) == 0) {
        discard;
    }
    vec2 cover = clamp(edges.zw - abs(edges.xy), 0.0, 1.0);
    pixel = vec4(color.rgb, color.a * cover.x * min(cover.y, 2.0 * edges.w - 1.0));
})";

std::vector<Corner> corners;
GLenum batchForm = GL_TRIANGLES;

struct Pipeline {
    GLuint program = glCreateProgram();
    GLuint array = 0;
    GLuint buffer = 0;

    Pipeline() {
        for (const GLenum stage : {GL_VERTEX_SHADER, GL_FRAGMENT_SHADER}) {
            const GLuint shader = glCreateShader(stage);
            shaderSource(shader, 1, stage == GL_VERTEX_SHADER ? &vertexShader : &fragmentShader,
                         nullptr);
            glCompileShader(shader);
            glAttachShader(program, shader);
        }
        glLinkProgram(program);
        glGenVertexArrays(1, &array);
        glGenBuffers(1, &buffer);
        glBindVertexArray(array);
        glBindBuffer(GL_ARRAY_BUFFER, buffer);
        GLuint location = 0;
        std::size_t offset = 0;
        for (const int floats : {4, 4, 4, 2}) {
            glVertexAttribPointer(location, floats, GL_FLOAT, GL_FALSE, sizeof(Corner),
                                  reinterpret_cast<const void*>(offset));
            glEnableVertexAttribArray(location++);
            offset += floats * sizeof(float);
        }
    }
};

}  // namespace

void addToBatch(const Corner& corner, GLenum form) {
    if (form != batchForm) {
        drawBatch();
        batchForm = form;
    }
    corners.push_back(corner);
    if (corners.size() == mostCorners) {
        drawBatch();
    }
}

void drawBatch() {
    if (corners.empty()) {
        return;
    }
    static const Pipeline pipeline;
    glUseProgram(pipeline.program);
    glBindVertexArray(pipeline.array);
    glBindBuffer(GL_ARRAY_BUFFER, pipeline.buffer);
    glBufferData(GL_ARRAY_BUFFER, static_cast<GLsizeiptr>(corners.size() * sizeof(Corner)),
                 corners.data(), GL_STREAM_DRAW);
    glDisable(GL_CULL_FACE);  // that is done, and a line's triangles have no front or back
    glDrawArrays(batchForm, 0, static_cast<GLsizei>(corners.size()));
    if (state.has(GL_CULL_FACE)) {
        glEnable(GL_CULL_FACE);
    }
    glBindVertexArray(0);
    corners.clear();
}

void clear(GLbitfield buffers) {
    if (isAllowedNow()) {
        drawBatch();
        glClear(buffers);
    }
}

void useProgram(GLuint program) {
    drawBatch();
    glUseProgram(program);
}

/// Only the line with the version is changed, so the rest must be valid in both dialects.
void shaderSource(GLuint shader, GLsizei count, const char* const* texts, const GLint* lengths) {
    std::string text;
    for (GLsizei i = 0; i < count; ++i) {
        text += lengths != nullptr && lengths[i] >= 0 ? std::string_view(texts[i], lengths[i])
                                                      : texts[i];
    }
    if (const std::size_t version = text.find("#version"); version != std::string::npos) {
        const auto line = 2 + std::ranges::count(text.substr(0, version), '\n');
        text.replace(0, text.find('\n', version),
                     "#version 300 es\n"
                     "precision highp float; precision highp int;\n"
                     "precision highp sampler2DShadow; precision highp samplerCubeShadow;\n"
                     "#line " +
                         std::to_string(line));
    }
    const char* const whole = text.c_str();
    glShaderSource(shader, 1, &whole, nullptr);
}

}  // namespace irg::web
