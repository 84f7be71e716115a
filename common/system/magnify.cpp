#include <GL/glew.h>

#include "desktop.hpp"

namespace irg {

void magnifyFrame(Size picture, double zoom) {
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glViewport(0, 0, 2, 2);
    glRasterPos2i(0, 0);
    glBitmap(0, 0, 0, 0, -1, -1, nullptr);  // from that viewport's middle to its corner
    glPixelZoom(static_cast<float>(zoom), static_cast<float>(zoom));
    glCopyPixels(0, 0, picture.width, picture.height, GL_COLOR);
    glPopAttrib();
}

}  // namespace irg
