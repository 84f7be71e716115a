// GLUT in a browser. web/site/glut.js is the other side, and says which calls have no effect there.
#pragma once

#include <GL/glu.h>
// After OpenGL, which it would include as C.
#include <GL/freeglut_std.h>

#include <cstdarg>

#include "system/browser/worker.hpp"

enum {
    GLUT_KEY_SHIFT_L = 112,
    GLUT_KEY_ALT_R = 117,
    GLUT_ACTION_ON_WINDOW_CLOSE = 505,
    GLUT_WINDOW_BORDER_WIDTH = 506,
    GLUT_WINDOW_HEADER_HEIGHT = 507,
    GLUT_CORE_PROFILE = 1,
    GLUT_COMPATIBILITY_PROFILE = 2,
    GLUT_FORWARD_COMPATIBLE = 2,
    GLUT_ACTION_EXIT = 0,
    GLUT_ACTION_GLUTMAINLOOP_RETURNS = 1,
    GLUT_ACTION_CONTINUE_EXECUTION = 2,
};

IRG_IN_WORKER(glutInit, void, int*, char**);
IRG_IN_WORKER(glutInitContextFlags, void, int);
IRG_IN_WORKER(glutInitContextProfile, void, int);
IRG_IN_WORKER(glutInitContextVersion, void, int, int);
IRG_IN_WORKER(glutInitDisplayMode, void, unsigned);
IRG_IN_WORKER(glutInitErrorFunc, void, void (*)(const char*, va_list));
IRG_IN_WORKER(glutInitWindowPosition, void, int, int);
IRG_IN_WORKER(glutInitWindowSize, void, int, int);
IRG_IN_WORKER(glutCreateWindow, int, const char*);
IRG_IN_WORKER(glutDestroyWindow, void, int);
IRG_IN_WORKER(glutGet, int, GLenum);
IRG_IN_WORKER(glutGetModifiers, int, void);
IRG_IN_WORKER(glutGetWindow, int, void);
IRG_IN_WORKER(glutSetWindow, void, int);
IRG_IN_WORKER(glutSetWindowTitle, void, const char*);
IRG_IN_WORKER(glutSetOption, void, GLenum, int);
IRG_IN_WORKER(glutSetCursor, void, int);
IRG_IN_WORKER(glutSetKeyRepeat, void, int);
IRG_IN_WORKER(glutIgnoreKeyRepeat, void, int);
IRG_IN_WORKER(glutWarpPointer, void, int, int);
IRG_IN_WORKER(glutPositionWindow, void, int, int);
IRG_IN_WORKER(glutReshapeWindow, void, int, int);
IRG_IN_WORKER(glutPostRedisplay, void, void);
IRG_IN_WORKER(glutPostWindowRedisplay, void, int);

IRG_IN_WORKER(glutTimerFunc, void, unsigned, void (*)(int), int);
IRG_IN_WORKER(glutDisplayFunc, void, void (*)());
IRG_IN_WORKER(glutIdleFunc, void, void (*)());
IRG_IN_WORKER(glutCloseFunc, void, void (*)());
IRG_IN_WORKER(glutReshapeFunc, void, void (*)(int, int));
IRG_IN_WORKER(glutKeyboardFunc, void, void (*)(unsigned char, int, int));
IRG_IN_WORKER(glutKeyboardUpFunc, void, void (*)(unsigned char, int, int));
IRG_IN_WORKER(glutSpecialFunc, void, void (*)(int, int, int));
IRG_IN_WORKER(glutSpecialUpFunc, void, void (*)(int, int, int));
IRG_IN_WORKER(glutMouseFunc, void, void (*)(int, int, int, int));
IRG_IN_WORKER(glutMouseWheelFunc, void, void (*)(int, int, int, int));
IRG_IN_WORKER(glutMotionFunc, void, void (*)(int, int));
IRG_IN_WORKER(glutPassiveMotionFunc, void, void (*)(int, int));
IRG_IN_WORKER(glutEntryFunc, void, void (*)(int));
IRG_IN_WORKER(glutVisibilityFunc, void, void (*)(int));

IRG_IN_WORKER(glutBitmapCharacter, void, void*, int);
IRG_IN_WORKER(glutBitmapString, void, void*, const unsigned char*);
IRG_IN_WORKER(glutCreateMenu, int, void (*)(int));
IRG_IN_WORKER(glutAddMenuEntry, void, const char*, int);
IRG_IN_WORKER(glutAttachMenu, void, int);

// In web/gl/main_loop.cpp, with glutMainLoop and glutSwapBuffers.
extern "C" void glutLeaveMainLoop();
