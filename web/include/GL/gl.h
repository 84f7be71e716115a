// OpenGL for a program in the browser: WebGL 2, and the old calls that web/gl adds to it.
#pragma once
#pragma clang system_header  // for #include_next

#define GL_GLEXT_PROTOTYPES
#include_next <GL/gl.h>

#include "../../gl/wrapped.hpp"

#ifndef IRG_UNWRAPPED_GL
#define glBindFramebuffer irg::web::bindFramebuffer
#define glBlendFunc irg::web::blendFunc
#define glBlendFuncSeparate irg::web::blendFuncSeparate
#define glClear irg::web::clear
#define glClearColor irg::web::clearColor
#define glColorMask irg::web::colorMask
#define glCullFace irg::web::cullFace
#define glDepthFunc irg::web::depthFunc
#define glDepthMask irg::web::depthMask
#define glDisable irg::web::disable
#define glEnable irg::web::enable
#define glFrontFace irg::web::frontFace
#define glGetError irg::web::getError
#define glGetFloatv irg::web::getFloatv
#define glGetIntegerv irg::web::getIntegerv
#define glIsEnabled irg::web::isEnabled
#define glLineWidth irg::web::lineWidth
#define glPolygonOffset irg::web::polygonOffset
#define glReadPixels irg::web::readPixels
#define glScissor irg::web::scissor
#define glShaderSource irg::web::shaderSource
#define glUseProgram irg::web::useProgram
#define glViewport irg::web::viewport
#endif
