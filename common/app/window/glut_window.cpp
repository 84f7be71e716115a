#include "glut_window.hpp"

#include <GL/glew.h>

#include <GL/freeglut.h>

#include <array>
#include <cmath>
#include <exception>
#include <map>
#include <optional>

#include "app/drawing.hpp"
#include "system/desktop.hpp"

namespace irg {
namespace {

// GLUT's callbacks are plain C functions with no argument for our data, hence these globals.
WindowCallbacks window;
std::exception_ptr failure;
std::map<int, Key> keysByPlace;  ///< the name under which each key went down
double windowZoom = 1;

Pixel inPicture(int x, int y) {
    return {static_cast<int>(std::floor(x / windowZoom)),
            static_cast<int>(std::floor(y / windowZoom))};
}

int onScreen(double pixels) {
    return static_cast<int>(pixels * windowZoom);
}

/// No exception may cross GLUT's C code, so it waits until the main loop has returned.
void guarded(const std::function<void()>& callback) {
    try {
        callback();
    } catch (...) {
        failure = failure ? failure : std::current_exception();
        closeWindow();
    }
}

void report(const char* registration, const std::vector<int>& arguments) {
    if (window.onGlutCall) {
        guarded([&] { window.onGlutCall(registration, arguments); });
    }
}

void display() {
    report("glutDisplayFunc", {});
    guarded(window.display);
    glutSwapBuffers();
}

void reshape(int width, int height) {
    const Size size{static_cast<int>(std::ceil(width / windowZoom)),
                    static_cast<int>(std::ceil(height / windowZoom))};
    report("glutReshapeFunc", {size.width, size.height});
    guarded([&] { window.reshape(size); });
}

void reportKey(const char* registration, int code, Pixel at) {
    report(registration, {code, at.x, at.y});
}

/// The layout may change while a key is down, and with it the key's name.
void keyGoesUp(std::optional<Key> key) {
    if (const auto pressed = keysByPlace.extract(placeOfKey())) {
        key = pressed.mapped();
    }
    if (key) {
        guarded([&] { window.input(KeyUp{*key}); });
    }
}

void keyGoesDown(const std::optional<Key>& key, bool isCapital) {
    if (!key) {
        return;
    }
    if (const int place = placeOfKey(); place != 0) {
        if (keysByPlace.try_emplace(place, *key).first->second != *key) {
            keyGoesUp(std::nullopt);
            keysByPlace.emplace(place, *key);
        }
    }
    guarded([&] { window.input(KeyDown{*key, isCapital}); });
}

void keyboard(unsigned char character, int x, int y) {
    reportKey("glutKeyboardFunc", character, inPicture(x, y));
    keyGoesDown(Key::fromCharacter(static_cast<char>(character)),
                character >= 'A' && character <= 'Z');
}

void keyboardUp(unsigned char character, int x, int y) {
    reportKey("glutKeyboardUpFunc", character, inPicture(x, y));
    keyGoesUp(Key::fromCharacter(static_cast<char>(character)));
}

std::optional<Key> specialKey(int code) {
    constexpr std::array fromLeft{"left",     "up",   "right", "down",  "pageup",
                                  "pagedown", "home", "end",   "insert"};
    constexpr std::array fromShift{"shift", "shift", "ctrl", "ctrl", "alt", "alt"};
    if (code >= GLUT_KEY_F1 && code <= GLUT_KEY_F12) {
        return Key::fromName("f" + std::to_string(code - GLUT_KEY_F1 + 1));
    }
    if (code >= GLUT_KEY_LEFT && code <= GLUT_KEY_INSERT) {
        return fromLeft.at(code - GLUT_KEY_LEFT);
    }
    if (code >= GLUT_KEY_SHIFT_L && code <= GLUT_KEY_ALT_R) {
        return fromShift.at(code - GLUT_KEY_SHIFT_L);
    }
    return std::nullopt;
}

void special(int code, int x, int y) {
    reportKey("glutSpecialFunc", code, inPicture(x, y));
    keyGoesDown(specialKey(code), false);
}

void specialUp(int code, int x, int y) {
    reportKey("glutSpecialUpFunc", code, inPicture(x, y));
    keyGoesUp(specialKey(code));
}

void mouse(int button, int state, int x, int y) {
    const Pixel at = inPicture(x, y);
    report("glutMouseFunc", {button, state, at.x, at.y});
    constexpr std::array buttons{Button::Left, Button::Middle, Button::Right};
    constexpr int wheelUp = 3;  // freeglut reports the wheel as two more buttons
    constexpr int wheelDown = 4;
    guarded([&] {
        if (button <= GLUT_RIGHT_BUTTON && state == GLUT_DOWN) {
            window.input(MouseDown{at, buttons.at(button)});
        } else if (button <= GLUT_RIGHT_BUTTON) {
            window.input(MouseUp{at, buttons.at(button)});
        } else if (button <= wheelDown && state == GLUT_DOWN) {
            window.input(Wheel{at, button == wheelUp ? 1 : -1});
        }
    });
}

template <bool isPassive>
void motion(int x, int y) {
    const Pixel at = inPicture(x, y);
    report(isPassive ? "glutPassiveMotionFunc" : "glutMotionFunc", {at.x, at.y});
    guarded([&] { window.input(MouseMove{at}); });
}

void entry(int state) {
    if (state == GLUT_ENTERED && window.enter) {
        guarded(window.enter);
    }
}

void timer(int value) {
    report("glutTimerFunc", {value});
    guarded(window.timer);
}

}  // namespace

void runGlutWindow(const std::string& title, Size size, WindowCallbacks callbacks) {
    runGlutWindow(title, size, std::move(callbacks), {0, 0});
}

void runGlutWindow(const std::string& title, Size size, WindowCallbacks callbacks, Pixel position) {
    window = std::move(callbacks);

    std::string name = "irg";  // our options are not GLUT's, so it gets only a program name
    std::array argv{name.data()};
    int argc = 1;
    glutInit(&argc, argv.data());
    glutInitDisplayMode(GLUT_RGB | GLUT_DOUBLE | GLUT_DEPTH);
    glutInitWindowSize(onScreen(size.width), onScreen(size.height));
    glutInitWindowPosition(position.x, position.y);
    glutCreateWindow(title.c_str());
    loadOpenGlFunctions();
    mendWindowInput();

    glutDisplayFunc(display);
    glutReshapeFunc(reshape);
    glutKeyboardFunc(keyboard);
    glutKeyboardUpFunc(keyboardUp);
    glutSpecialFunc(special);
    glutSpecialUpFunc(specialUp);
    glutMouseFunc(mouse);
    glutMotionFunc(motion<false>);
    glutPassiveMotionFunc(motion<true>);
    glutEntryFunc(entry);
    glutCloseFunc([] { guarded(window.close); });

    glutSetOption(GLUT_ACTION_ON_WINDOW_CLOSE, GLUT_ACTION_GLUTMAINLOOP_RETURNS);
    glutMainLoop();
    if (failure) {
        std::rethrow_exception(failure);
    }
}

void magnifyWindow(double zoom) {
    windowZoom = zoom;
}

Pixel windowPosition() {
    return {glutGet(GLUT_WINDOW_X) - glutGet(GLUT_WINDOW_BORDER_WIDTH),
            glutGet(GLUT_WINDOW_Y) - glutGet(GLUT_WINDOW_HEADER_HEIGHT)};
}

Size screenSize() {
    return {glutGet(GLUT_SCREEN_WIDTH), glutGet(GLUT_SCREEN_HEIGHT)};
}

void postRedisplay() {
    glutPostRedisplay();
}

void setWindowTitle(const std::string& title) {
    glutSetWindowTitle(title.c_str());
}

void requestWindowSize(Size size) {
    glutReshapeWindow(onScreen(size.width), onScreen(size.height));
}

void showPointer(bool isShown) {
    glutSetCursor(isShown ? GLUT_CURSOR_INHERIT : GLUT_CURSOR_NONE);
}

void movePointerTo(Pixel position) {
    glutWarpPointer(onScreen(position.x + 0.5), onScreen(position.y + 0.5));
}

void startTimer(std::chrono::milliseconds delay) {
    glutTimerFunc(static_cast<unsigned>(delay.count()), timer, 0);
}

void closeWindow() {
    glutLeaveMainLoop();
    // freeglut 2.8 waits for one more event before it looks whether it should leave.
    glutTimerFunc(
        0, [](int) {}, 0);
}

}  // namespace irg
