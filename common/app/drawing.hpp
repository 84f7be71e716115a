// OpenGL with its later functions, which GLEW loads. Include this before any other header of
// OpenGL.
#pragma once

#include <GL/glew.h>

#include "drawing/opengl.hpp"
#include "drawing/picture.hpp"
#include "system/opengl.hpp"

namespace irg {

/// What has been drawn so far.
Image readFrame(Size frame);

}  // namespace irg
