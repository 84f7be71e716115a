// A browser has no functions to load.
#pragma once

#include <GL/glu.h>

#define GLEW_OK 0
#define GLEW_VERSION_1_1 GL_TRUE
#define GLEW_VERSION_3_3 GL_TRUE

inline GLboolean glewExperimental;

inline GLenum glewInit() {
    return 0;
}

inline const GLubyte* glewGetErrorString(GLenum) {
    return glGetString(GL_VERSION);
}
