#include "canvas.hpp"

#include "app/window/pixel_density.hpp"

namespace irg::render {

bool isSoftwareRenderer() {
    const std::string_view driver = reinterpret_cast<const char*>(glGetString(GL_RENDERER));
    return driver.find("llvmpipe") != driver.npos || driver.find("softpipe") != driver.npos ||
           driver.find("SwiftShader") != driver.npos;
}

Canvas::Canvas(Antialiasing method) : method_(method) {
    // Multisampling more than doubles the time that Mesa's software renderers take for a frame.
    if (method == Antialiasing::Automatic) {
        method_ = isSoftwareRenderer() ? Antialiasing::Filter : Antialiasing::Multisampling;
    }
}

Size Canvas::begin(Size picture, float scale, const glm::vec3& background) {
    picture_ = picture;
    const Size size{inScreenPixels(picture.width), inScreenPixels(picture.height)};
    GLint bound = 0;
    glGetIntegerv(GL_DRAW_FRAMEBUFFER_BINDING, &bound);
    window_ = static_cast<GLuint>(bound);
    const glm::ivec2 scaled = glm::ceil(glm::vec2(size.width, size.height) * scale);
    const Size drawn = method_ == Antialiasing::Filter ? Size{scaled.x, scaled.y} : size;
    if (size != size_ || drawn != drawn_) {
        size_ = size;
        drawn_ = drawn;
        allocate();
    }
    bind();
    glClearColor(background.r, background.g, background.b, 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    return frame_.name() != 0 ? drawn_ : picture;
}

void Canvas::allocate() {
    constexpr int mostPixels = 4096 * 4096;  // beyond this the steps are too small to see
    frame_ = {};
    if (method_ == Antialiasing::None || size_.width * size_.height > mostPixels) {
        return;
    }
    const int samples = method_ == Antialiasing::Multisampling ? 4 : 0;
    const auto attach = [&](GLenum attachment, GLenum format) {
        GlObject buffer = makeRenderbuffer();
        glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, format, drawn_.width,
                                         drawn_.height);
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, buffer.name());
        return buffer;
    };
    frame_ = makeFramebuffer();
    depth_ = attach(GL_DEPTH_ATTACHMENT, GL_DEPTH_COMPONENT24);
    if (samples > 0) {
        color_ = attach(GL_COLOR_ATTACHMENT0, GL_RGBA8);
    } else {
        color_ = makeTexture(GL_TEXTURE_2D);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, drawn_.width, drawn_.height, 0, GL_RGBA,
                     GL_UNSIGNED_BYTE, nullptr);
        glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, color_.name(),
                               0);
    }
    if (glCheckFramebufferStatus(GL_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE) {
        frame_ = {};
    }
}

void Canvas::end() {
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, window_);
    if (frame_.name() != 0 && (method_ == Antialiasing::Multisampling || drawn_ != size_)) {
        glBlitFramebuffer(0, 0, drawn_.width, drawn_.height, 0, 0, size_.width, size_.height,
                          GL_COLOR_BUFFER_BIT, drawn_ != size_ ? GL_LINEAR : GL_NEAREST);
    } else if (frame_.name() != 0) {
        filter();
    }
    glBindFramebuffer(GL_READ_FRAMEBUFFER, window_);
}

void Canvas::filter() {
    (filter_ ? *filter_ : filter_.emplace("shaders/filter")).use();
    glViewport(0, 0, picture_.width, picture_.height);
    glDisable(GL_DEPTH_TEST);
    bindTexture(0, GL_TEXTURE_2D, color_.name());
    vertices_.draw(GL_TRIANGLE_STRIP, 4);
}

}  // namespace irg::render
