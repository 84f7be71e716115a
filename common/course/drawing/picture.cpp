#include "picture.hpp"

#include "opengl.hpp"

namespace irg {

void drawImage(const Image& image, Size picture) {
    // glWindowPos2i would do, but Windows without a graphics driver has only OpenGL 1.1.
    glPushAttrib(GL_TRANSFORM_BIT | GL_VIEWPORT_BIT);
    glViewport(0, 0, 2, 2);
    for (const GLenum matrix : {GL_PROJECTION, GL_MODELVIEW}) {
        glMatrixMode(matrix);
        glPushMatrix();
        glLoadIdentity();
    }
    glRasterPos2i(0, 0);
    glBitmap(0, 0, 0, 0, -1, static_cast<float>(picture.height - 1), nullptr);
    for (const GLenum matrix : {GL_PROJECTION, GL_MODELVIEW}) {
        glMatrixMode(matrix);
        glPopMatrix();
    }
    glPopAttrib();
    glPixelZoom(1, -1);  // OpenGL counts rows from the bottom
    glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    glDrawPixels(image.size().width, image.size().height, GL_RGB, GL_UNSIGNED_BYTE,
                 image.pixels().data());
    glPixelZoom(1, 1);
}

}  // namespace irg
