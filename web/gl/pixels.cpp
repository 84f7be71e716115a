// Rectangles of RGB bytes, to the window and from it.

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <vector>

#include "app/window/pixel_density.hpp"

#include "batch.hpp"
#include "state.hpp"
#include "wrapped.hpp"

namespace irg::web {
namespace {

glm::dvec2 rasterPosition{0};
glm::dvec2 zoom{1};

}  // namespace

/// WebGL reads only with alpha.
void readPixels(GLint x, GLint y, GLsizei width, GLsizei height, GLenum format, GLenum type,
                void* pixels) {
    drawBatch();
    if (format != GL_RGB || type != GL_UNSIGNED_BYTE) {
        return glReadPixels(x, y, width, height, format, type, pixels);
    }
    std::vector<glm::u8vec4> read(static_cast<std::size_t>(width) * height);
    glReadPixels(x, y, width, height, GL_RGBA, type, read.data());
    std::ranges::copy(read, static_cast<glm::u8vec3*>(pixels));
}

extern "C" {

void glRasterPos2i(GLint x, GLint y) {
    glRasterPos2f(static_cast<GLfloat>(x), static_cast<GLfloat>(y));
}

void glWindowPos2i(GLint x, GLint y) {
    rasterPosition = {x, y};
}

void glRasterPos2f(GLfloat x, GLfloat y) {
    rasterPosition = toWindow(projection() * modelView() * glm::dvec4(x, y, 0, 1));
}

/// Only as a way to move the position.
void glBitmap(GLsizei, GLsizei, GLfloat, GLfloat, GLfloat xmove, GLfloat ymove, const GLubyte*) {
    rasterPosition += glm::dvec2(xmove, ymove);
}

void glPixelZoom(GLfloat xfactor, GLfloat yfactor) {
    zoom = {xfactor, yfactor};
}

void glDrawPixels(GLsizei width, GLsizei height, GLenum format, GLenum type, const void* pixels) {
    drawBatch();
    static GLuint texture = 0;
    static GLuint frame = 0;
    if (texture == 0) {
        glGenTextures(1, &texture);
        glGenFramebuffers(1, &frame);
    }
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB8, width, height, 0, format, type, pixels);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, frame);
    glFramebufferTexture2D(GL_READ_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
    const glm::ivec2 from = glm::round(pixelDensity * glm::round(rasterPosition));
    const glm::ivec2 to =
        glm::round(pixelDensity * glm::round(rasterPosition + zoom * glm::dvec2(width, height)));
    glBlitFramebuffer(0, 0, width, height, from.x, from.y, to.x, to.y, GL_COLOR_BUFFER_BIT,
                      GL_NEAREST);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, 0);
}

}  // extern "C"

}  // namespace irg::web
