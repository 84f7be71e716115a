#include "gl_objects.hpp"

#include <fmt/format.h>

#include <stdexcept>

namespace irg::render {

GlObject makeBuffer(GLenum target, std::span<const std::byte> content, GLenum usage) {
    GLuint name = 0;
    glGenBuffers(1, &name);
    glBindBuffer(target, name);
    glBufferData(target, static_cast<GLsizeiptr>(content.size()), content.data(), usage);
    return {name, [](GLuint old) { glDeleteBuffers(1, &old); }};
}

GlObject makeVertexArray() {
    GLuint name = 0;
    glGenVertexArrays(1, &name);
    glBindVertexArray(name);
    return {name, [](GLuint old) { glDeleteVertexArrays(1, &old); }};
}

GlObject makeFramebuffer() {
    GLuint name = 0;
    glGenFramebuffers(1, &name);
    glBindFramebuffer(GL_FRAMEBUFFER, name);
    return {name, [](GLuint old) { glDeleteFramebuffers(1, &old); }};
}

GlObject makeRenderbuffer() {
    GLuint name = 0;
    glGenRenderbuffers(1, &name);
    glBindRenderbuffer(GL_RENDERBUFFER, name);
    return {name, [](GLuint old) { glDeleteRenderbuffers(1, &old); }};
}

GlObject makeTexture(GLenum target) {
    GLuint name = 0;
    glGenTextures(1, &name);
    glBindTexture(target, name);
    glTexParameteri(target, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexParameteri(target, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    glTexParameteri(target, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
    return {name, [](GLuint old) { glDeleteTextures(1, &old); }};
}

void describeAttribute(GLuint location, int floats, GLsizei stride, std::size_t start) {
    glVertexAttribPointer(location, floats, GL_FLOAT, GL_FALSE, stride, bufferOffset(start));
    glEnableVertexAttribArray(location);
}

void bindTexture(int unit, GLenum target, GLuint texture) {
    glActiveTexture(GL_TEXTURE0 + unit);
    glBindTexture(target, texture);
    glActiveTexture(GL_TEXTURE0);
}

void uploadTexels(GLenum target, const Texture& texture) {
    glTexImage2D(target, 0, GL_RGBA8, texture.size.width, texture.size.height, 0, GL_RGBA,
                 GL_UNSIGNED_BYTE, texture.texels.data());
}

void requireOpenGl33() {
    if (GLEW_VERSION_3_3 == GL_FALSE) {
        throw std::runtime_error(fmt::format(
            "this program needs OpenGL 3.3, and the driver offers {}; try LIBGL_ALWAYS_SOFTWARE=1",
            reinterpret_cast<const char*>(glGetString(GL_VERSION))));
    }
}

}  // namespace irg::render
