// An OpenGL context with no window and no display: an EGL pbuffer.
#pragma once

#include <memory>

#include "image/pixel.hpp"

namespace irg {

class OffscreenContext {
public:
    /// Touches neither EGL nor OpenGL until makeCurrent().
    OffscreenContext();
    ~OffscreenContext();

    /// From here on OpenGL draws into a frame of this size. Throws std::runtime_error.
    void makeCurrent(Size frame);

private:
    struct Egl;
    std::unique_ptr<Egl> egl_;
};

}  // namespace irg
