// Calls that WebGL has, but that the layer must see: GL/gl.h sends them here. Each first draws
// the vertices that have been gathered.
#pragma once

#include <GL/gl.h>

namespace irg::web {

void bindFramebuffer(GLenum target, GLuint frame);
void blendFunc(GLenum source, GLenum target);
void blendFuncSeparate(GLenum source, GLenum target, GLenum sourceAlpha, GLenum targetAlpha);
void clear(GLbitfield buffers);
void clearColor(GLfloat red, GLfloat green, GLfloat blue, GLfloat alpha);
void colorMask(GLboolean red, GLboolean green, GLboolean blue, GLboolean alpha);
void cullFace(GLenum side);
void depthFunc(GLenum test);
void depthMask(GLboolean isWritten);
void disable(GLenum feature);
void enable(GLenum feature);
void frontFace(GLenum winding);
GLenum getError();
void getFloatv(GLenum name, GLfloat* values);
void getIntegerv(GLenum name, GLint* values);
GLboolean isEnabled(GLenum feature);
void lineWidth(GLfloat width);
void polygonOffset(GLfloat factor, GLfloat units);
void readPixels(GLint x, GLint y, GLsizei width, GLsizei height, GLenum format, GLenum type,
                void* pixels);
void scissor(GLint x, GLint y, GLsizei width, GLsizei height);
void shaderSource(GLuint shader, GLsizei count, const char* const* texts, const GLint* lengths);
void useProgram(GLuint program);
void viewport(GLint x, GLint y, GLsizei width, GLsizei height);

}  // namespace irg::web
