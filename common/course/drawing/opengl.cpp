#include "opengl.hpp"

#include <cstdint>
#include <initializer_list>

namespace irg {

void clearTo(Color background) {
    const auto intensity = [](std::uint8_t level) { return static_cast<float>(level) / 255; };
    glClearColor(intensity(background.r), intensity(background.g), intensity(background.b), 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
}

void usePixelCoordinates(Size size) {
    glMatrixMode(GL_PROJECTION);
    glLoadIdentity();
    glOrtho(-0.5, size.width - 0.5, size.height - 0.5, -0.5, -1, 1);
    glMatrixMode(GL_MODELVIEW);
    glLoadIdentity();
}

CleanState::CleanState(Size viewport) {
    glViewport(0, 0, viewport.width, viewport.height);
    glPushAttrib(GL_ALL_ATTRIB_BITS);
}

CleanState::~CleanState() {
    glPopAttrib();
    for (const GLenum matrix : {GL_PROJECTION, GL_MODELVIEW}) {
        glMatrixMode(matrix);
        glLoadIdentity();
    }
}

}  // namespace irg
