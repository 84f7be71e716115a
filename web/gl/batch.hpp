// Triangles or single pixels are gathered until a setting changes, and then drawn by one call of
// WebGL.
#pragma once

#include <GL/gl.h>
#include <glm/glm.hpp>

namespace irg::web {

struct Corner {
    glm::vec4 position;
    glm::vec4 color;
    /// In pixels: how far this is from a smooth line's middle, across and along, and then how far
    /// the line reaches in those two directions.
    glm::vec4 edges{0, 0, 1, 1};
    /// The place in the pattern of dashes, and the pattern's 16 bits.
    glm::vec2 dashes{0, 0xFFFF};
};

void addToBatch(const Corner& corner, GLenum form = GL_TRIANGLES);
void drawBatch();

}  // namespace irg::web
