#include "system/offscreen_context.hpp"

#include <GL/gl.h>

#include <stdexcept>

#include "worker.hpp"

/// False for the program in a page's window. Only those that it starts can draw elsewhere.
IRG_IN_WORKER(hasFrames, bool, void);
/// False if the browser gives no WebGL.
IRG_IN_WORKER(useFrame, bool, int width, int height);

namespace irg {

struct OffscreenContext::Native {};

OffscreenContext::OffscreenContext() {
    if (!hasFrames()) {
        throw std::runtime_error("a browser has no --out; F12 saves the picture");
    }
}

OffscreenContext::~OffscreenContext() = default;

void OffscreenContext::makeCurrent(Size frame) {
    if (!useFrame(frame.width, frame.height)) {
        throw std::runtime_error("this needs WebGL 2, which this browser lacks or has turned off");
    }
    if (!native_) {
        native_ = std::make_unique<Native>();
        glViewport(0, 0, frame.width, frame.height);
    }
}

}  // namespace irg
