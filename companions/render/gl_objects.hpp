// OpenGL's objects as values that free themselves. They must end while their context is current.
#pragma once

#include <GL/glew.h>

#include <span>
#include <utility>

#include "render/asset/texture.hpp"

namespace irg::render {

class GlObject {
public:
    GlObject() = default;
    GlObject(GLuint name, void (*destroy)(GLuint)) : name_(name), destroy_(destroy) {}
    GlObject(GlObject&& other) noexcept { *this = std::move(other); }
    GlObject& operator=(GlObject&& other) noexcept {
        std::swap(name_, other.name_);
        std::swap(destroy_, other.destroy_);
        return *this;
    }
    ~GlObject() {
        if (name_ != 0) {
            destroy_(name_);
        }
    }

    /// 0 for none.
    [[nodiscard]] GLuint name() const { return name_; }

private:
    GLuint name_ = 0;
    void (*destroy_)(GLuint) = nullptr;
};

// Each of these leaves the new object bound.

/// In WebGL it can never serve another target. Binding indices changes the bound vertex array.
GlObject makeBuffer(GLenum target, std::span<const std::byte> content,
                    GLenum usage = GL_STATIC_DRAW);
GlObject makeVertexArray();
GlObject makeFramebuffer();
GlObject makeRenderbuffer();
/// Empty, with linear filtering and no repetition.
GlObject makeTexture(GLenum target);

/// A place in a bound buffer, as OpenGL takes it.
inline const void* bufferOffset(std::size_t bytes) {
    return reinterpret_cast<const void*>(bytes);
}

/// Feeds an attribute of the bound vertex array with floats from the bound GL_ARRAY_BUFFER.
void describeAttribute(GLuint location, int floats, GLsizei stride, std::size_t start);

/// Leaves unit 0 active.
void bindTexture(int unit, GLenum target, GLuint texture);

/// Fills the bound texture's 2D image or cube face.
void uploadTexels(GLenum target, const Texture& texture);

/// Throws std::runtime_error unless the current context has OpenGL 3.3.
void requireOpenGl33();

}  // namespace irg::render
