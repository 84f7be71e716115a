// The parts of GLUT that need more than JavaScript.

#include <GL/glew.h>

#include <GL/freeglut.h>
#include <emscripten.h>

#include <exception>

#include "cli/guarded_main.hpp"

IRG_IN_WORKER(beginLoop, void, void);
IRG_IN_WORKER(endLoop, void, int status);
IRG_IN_WORKER(showFrame, void, void);

// Only their addresses are used.
void *glutBitmap8By13, *glutBitmap9By15, *glutBitmapTimesRoman10, *glutBitmapTimesRoman24,
    *glutBitmapHelvetica10, *glutBitmapHelvetica12, *glutBitmapHelvetica18;

/// For a new window, and for a program with no reshape callback.
extern "C" EMSCRIPTEN_KEEPALIVE void fitViewport(int width, int height) {
    glViewport(0, 0, width, height);
}

/// The worker must get back to its own events, while main()'s variables live on. Of the ways out of
/// WebAssembly, only a trap runs no destructor.
void glutMainLoop() {
    beginLoop();
    __builtin_trap();
}

/// main() never goes on, so an exception that it would report is reported here.
void glutLeaveMainLoop() {
    endLoop(irg::guardedMain("The program has stopped", [] {
        if (std::current_exception()) {
            std::rethrow_exception(std::current_exception());
        }
        return irg::exitDone;
    }));
}

/// A window has no alpha, but through a canvas's the page would show.
EMSCRIPTEN_KEEPALIVE void glutSwapBuffers() {
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_TRUE);
    glClearColor(0, 0, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glPopAttrib();
    showFrame();
}
