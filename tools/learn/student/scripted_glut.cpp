// GLUT with no window: glutMainLoop plays a script of events, and saves a picture at each shot.
// As in a busy real GLUT, the display callback runs once for all the events that are waiting.
#include <GL/glew.h>

#include <GL/freeglut.h>

#include <cstdarg>
#include <cstdio>
#include <cstdlib>
#include <filesystem>
#include <iostream>
#include <map>
#include <utility>
#include <vector>

#include "../../check/input/scaling.hpp"
#include "../checks/protocol.hpp"
#include "app/drawing.hpp"
#include "events/script_reader.hpp"
#include "image/image_file.hpp"
#include "system/last_words.hpp"
#include "system/offscreen_context.hpp"

#include "guard.hpp"

namespace {

using namespace irg;

struct Window {
    unsigned mode = GLUT_RGB | GLUT_SINGLE;
    Size size{300, 300};
    Size wantedSize;
    OffscreenContext context;
    bool isInitialised = false;
    bool isOpen = false;
    bool needsDisplay = true;
    Image shown;
    Pixel pointer;
    int buttonsDown = 0;
    int milliseconds = 0;

    void (*display)() = nullptr;
    void (*idle)() = nullptr;
    void (*reshape)(int, int) = [](int width, int height) { glViewport(0, 0, width, height); };
    void (*keyDown)(unsigned char, int, int) = nullptr;
    void (*keyUp)(unsigned char, int, int) = nullptr;
    void (*mouse)(int, int, int, int) = nullptr;
    void (*drag)(int, int) = nullptr;
    void (*move)(int, int) = nullptr;
    std::vector<std::pair<void (*)(int), int>> timers;
};

Window& window = *new Window;  // never destroyed, since a callback may call exit()

/// A real GLUT ends the program for the same mistakes.
void require(bool isRight, const char* rule) {
    if (!isRight) {
        sayLastWords("glut", rule);
    }
}

Window& openWindow() {
    require(window.isOpen, "glutCreateWindow must come before the callbacks are named.");
    return window;
}

template <class... Values>
void call(void (*callback)(Values...), std::type_identity_t<Values>... values) {
    if (callback != nullptr) {
        callback(values...);
    }
}

void makeFrame() {
    window.context.makeCurrent(window.size);
    window.shown = Image(window.size, colors::black);
    if ((window.mode & GLUT_DEPTH) == 0) {  // a z-buffer that keeps nothing is as good as none
        glDepthMask(GL_TRUE);
        glClear(GL_DEPTH_BUFFER_BIT);
        glDepthMask(GL_FALSE);
    }
}

void play(const Resize& resize) {
    window.size = window.wantedSize = resize.size;
    makeFrame();
    call(window.reshape, window.size.width, window.size.height);
    window.needsDisplay = true;
}

void play(const MouseMove& move) {
    if (std::exchange(window.pointer, move.position) != move.position) {
        call(window.buttonsDown > 0 ? window.drag : window.move, move.position.x, move.position.y);
    }
}

void press(Button button, int state, Pixel position) {
    play(MouseMove{position});
    window.buttonsDown += state == GLUT_DOWN ? 1 : -1;
    call(window.mouse, static_cast<int>(button), state, position.x, position.y);
}

void type(void (*callback)(unsigned char, int, int), const Key& key) {
    if (const auto character = key.character()) {
        call(callback, *character, window.pointer.x, window.pointer.y);
    }
}

void play(const MouseDown& down) {
    press(down.button, GLUT_DOWN, down.position);
}
void play(const MouseUp& up) {
    press(up.button, GLUT_UP, up.position);
}
void play(const KeyDown& down) {
    type(window.keyDown, down.key);
}
void play(const KeyUp& up) {
    type(window.keyUp, up.key);
}
void play(const Wait& wait) {
    window.milliseconds += static_cast<int>(wait.time.count());
}
void play(const Wheel& /*wheel*/) {}

/// Lets the timers and the idle callback work, until three rounds have changed nothing.
void settle() {
    for (int calmRounds = 0, round = 0; calmRounds < 3 && round < 1000; ++round) {
        if (window.wantedSize != window.size) {
            play(Resize{window.wantedSize});
        }
        const Image before = window.shown;
        if (std::exchange(window.needsDisplay, false)) {
            call(window.display);
        }
        if ((window.mode & GLUT_DOUBLE) == 0) {
            window.shown = readFrame(window.size);
        }
        if (window.idle == nullptr && window.timers.empty() && !window.needsDisplay) {
            return;
        }
        calmRounds = window.shown == before ? calmRounds + 1 : 0;
        window.milliseconds += 20;
        for (const auto& [callback, value] : std::exchange(window.timers, {})) {
            callback(value);
        }
        call(window.idle);
    }
}

std::filesystem::path stage() {
    return std::getenv(learn::protocol::stageVariable);  // NOLINT(concurrency-mt-unsafe)
}

void play(const Shot& shot) {
    settle();
    writeImage(window.shown, stage() / shot.file);
    std::cout.flush();
    for (std::FILE* stream : {stdout, stderr}) {
        std::fputs(learn::protocol::shot.data(), stream);
        std::fflush(stream);
    }
}

}  // namespace

// NOLINTBEGIN(readability-inconsistent-declaration-parameter-name)

#ifndef __EMSCRIPTEN__
extern "C" GLenum __real_glewInit();  // NOLINT(bugprone-reserved-identifier)

/// With no window GLEW reports an error, though it has found OpenGL's functions.
extern "C" GLenum __wrap_glewInit() {  // NOLINT(bugprone-reserved-identifier)
    __real_glewInit();
    return GLEW_OK;
}
#endif

void glutMainLoop() {
    require(window.display != nullptr, "glutDisplayFunc must come before glutMainLoop.");
    play(Resize{window.wantedSize});
    const Size start = window.size;
    for (const Event& event : readScript(TextFile::read(stage() / "events"))) {
        learn::allowPrinting();
        std::visit([](const auto& kind) { play(kind); }, check::scaled(event, start));
    }
    std::_Exit(0);
}

void glutInit(int*, char**) {
    window.isInitialised = true;
    // A function that this file lacks comes from the real GLUT, which complains of it.
    glutInitErrorFunc([](const char*, va_list) {
        require(false, "The check's GLUT does not have this function.");
    });
}

int glutCreateWindow(const char*) {
    require(window.isInitialised, "glutInit must come before glutCreateWindow.");
    window.isOpen = true;
    window.wantedSize = window.size;
    makeFrame();
    return 1;
}

void glutSwapBuffers() {
    window.shown = readFrame(window.size);
}

int glutGet(GLenum what) {
    const std::map<GLenum, int> answers{{GLUT_WINDOW_WIDTH, window.size.width},
                                        {GLUT_WINDOW_HEIGHT, window.size.height},
                                        {GLUT_INIT_WINDOW_WIDTH, window.size.width},
                                        {GLUT_INIT_WINDOW_HEIGHT, window.size.height},
                                        {GLUT_SCREEN_WIDTH, 1920},
                                        {GLUT_SCREEN_HEIGHT, 1080},
                                        {GLUT_ELAPSED_TIME, window.milliseconds}};
    return answers.contains(what) ? answers.at(what) : 0;
}

// clang-format off
void glutInitDisplayMode(unsigned mode) { window.mode = mode; }
void glutInitWindowSize(int width, int height) { window.size = {width, height}; }
void glutReshapeWindow(int width, int height) { window.wantedSize = {width, height}; }
void glutPostRedisplay() { window.needsDisplay = true; }
void glutPostWindowRedisplay(int) { window.needsDisplay = true; }
void glutLeaveMainLoop() { std::exit(0); }  // NOLINT(concurrency-mt-unsafe)
int glutGetWindow() { return 1; }
int glutGetModifiers() { return 0; }

void glutDisplayFunc(void (*f)()) { openWindow().display = f; }
void glutIdleFunc(void (*f)()) { window.idle = f; }
void glutReshapeFunc(void (*f)(int, int)) { openWindow().reshape = f; }
void glutKeyboardFunc(void (*f)(unsigned char, int, int)) { openWindow().keyDown = f; }
void glutKeyboardUpFunc(void (*f)(unsigned char, int, int)) { openWindow().keyUp = f; }
void glutMouseFunc(void (*f)(int, int, int, int)) { openWindow().mouse = f; }
void glutMotionFunc(void (*f)(int, int)) { openWindow().drag = f; }
void glutPassiveMotionFunc(void (*f)(int, int)) { openWindow().move = f; }
void glutTimerFunc(unsigned, void (*f)(int), int value) { window.timers.emplace_back(f, value); }

// These change nothing that a check looks at.
void glutInitContextVersion(int, int) {}
void glutInitContextProfile(int) {}
void glutInitContextFlags(int) {}
void glutInitWindowPosition(int, int) {}
void glutPositionWindow(int, int) {}
void glutSetWindow(int) {}
void glutSetWindowTitle(const char*) {}
void glutDestroyWindow(int) {}
void glutSetCursor(int) {}
void glutSetOption(GLenum, int) {}
void glutIgnoreKeyRepeat(int) {}
void glutSetKeyRepeat(int) {}
void glutSpecialFunc(void (*)(int, int, int)) {}
void glutSpecialUpFunc(void (*)(int, int, int)) {}
void glutMouseWheelFunc(void (*)(int, int, int, int)) {}
void glutEntryFunc(void (*)(int)) {}
void glutVisibilityFunc(void (*)(int)) {}
void glutCloseFunc(void (*)()) {}
void glutBitmapCharacter(void*, int) {}
void glutBitmapString(void*, const unsigned char*) {}
int glutCreateMenu(void (*)(int)) { return 1; }
void glutAddMenuEntry(const char*, int) {}
void glutAttachMenu(int) {}
// clang-format on

// NOLINTEND(readability-inconsistent-declaration-parameter-name)
