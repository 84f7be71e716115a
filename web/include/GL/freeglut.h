// The part of freeglut that common/app/window uses. web/site/glut.js is the other side.
#pragma once

#include "system/browser/worker.hpp"

enum {
    GLUT_RGB = 0,
    GLUT_DOUBLE = 2,
    GLUT_DEPTH = 16,
    GLUT_DOWN = 0,
    GLUT_ENTERED = 1,
    GLUT_RIGHT_BUTTON = 2,
    GLUT_KEY_F1 = 1,
    GLUT_KEY_F12 = 12,
    GLUT_KEY_LEFT = 100,
    GLUT_KEY_INSERT = 108,
    GLUT_KEY_SHIFT_L = 112,
    GLUT_KEY_ALT_R = 117,
    GLUT_CURSOR_INHERIT = 100,
    GLUT_CURSOR_NONE = 101,
    // A page has no use for the rest.
    GLUT_WINDOW_X,
    GLUT_WINDOW_Y,
    GLUT_WINDOW_BORDER_WIDTH,
    GLUT_WINDOW_HEADER_HEIGHT,
    GLUT_SCREEN_WIDTH,
    GLUT_SCREEN_HEIGHT,
    GLUT_ACTION_ON_WINDOW_CLOSE,
    GLUT_ACTION_GLUTMAINLOOP_RETURNS,
};

inline void glutInit(int*, char**) {}
inline void glutInitDisplayMode(unsigned) {}
inline void glutInitWindowPosition(int, int) {}
inline void glutCreateWindow(const char*) {}
inline void glutSetWindowTitle(const char*) {}
inline void glutSetOption(int, int) {}
inline void glutCloseFunc(void (*)()) {}
inline void glutWarpPointer(int, int) {}  // a locked pointer meets no edge

inline int glutGet(int) {
    return 0;
}

IRG_IN_WORKER(glutInitWindowSize, void, int, int);
IRG_IN_WORKER(glutReshapeWindow, void, int, int);
IRG_IN_WORKER(glutSetCursor, void, int);
IRG_IN_WORKER(glutPostRedisplay, void, void);
IRG_IN_WORKER(glutTimerFunc, void, unsigned, void (*)(int), int);
IRG_IN_WORKER(glutDisplayFunc, void, void (*)());
IRG_IN_WORKER(glutReshapeFunc, void, void (*)(int, int));
IRG_IN_WORKER(glutKeyboardFunc, void, void (*)(unsigned char, int, int));
IRG_IN_WORKER(glutKeyboardUpFunc, void, void (*)(unsigned char, int, int));
IRG_IN_WORKER(glutSpecialFunc, void, void (*)(int, int, int));
IRG_IN_WORKER(glutSpecialUpFunc, void, void (*)(int, int, int));
IRG_IN_WORKER(glutMouseFunc, void, void (*)(int, int, int, int));
IRG_IN_WORKER(glutMotionFunc, void, void (*)(int, int));
IRG_IN_WORKER(glutPassiveMotionFunc, void, void (*)(int, int));
IRG_IN_WORKER(glutEntryFunc, void, void (*)(int));

// In web/gl/main_loop.cpp.
void glutMainLoop();
void glutLeaveMainLoop();
void glutSwapBuffers();
