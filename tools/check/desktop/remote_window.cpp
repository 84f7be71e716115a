#include "remote_window.hpp"

#include <algorithm>
#include <map>
#include <span>
#include <stdexcept>
#include <thread>

// Last, because Xlib defines macros with everyday names.
#include <X11/Xlib.h>
#include <X11/Xutil.h>
#include <X11/extensions/XTest.h>
#include <X11/extensions/Xdamage.h>
#include <X11/keysym.h>

namespace irg {
namespace {

/// The keys to press together, the modifier first.
std::vector<KeySym> keySymbolsOf(Display* display, const Key& key) {
    static const std::map<std::string, KeySym> named{
        {"esc", XK_Escape},    {"enter", XK_Return},
        {"tab", XK_Tab},       {"backspace", XK_BackSpace},
        {"delete", XK_Delete}, {"left", XK_Left},
        {"right", XK_Right},   {"up", XK_Up},
        {"down", XK_Down},     {"pageup", XK_Prior},
        {"pagedown", XK_Next}, {"home", XK_Home},
        {"end", XK_End},       {"insert", XK_Insert},
        {"shift", XK_Shift_L}, {"ctrl", XK_Control_L},
        {"alt", XK_Alt_L}};
    if (named.contains(key.name())) {
        return {named.at(key.name())};
    }
    if (key.name().starts_with("ctrl+")) {
        return {XK_Control_L, static_cast<KeySym>(key.name().back())};
    }
    if (!key.character()) {
        return {XK_F1 + std::stoul(key.name().substr(1)) - 1};
    }
    const auto symbol = static_cast<KeySym>(*key.character());
    int count = 0;
    const std::unique_ptr<KeySym, int (*)(void*)> levels(
        XGetKeyboardMapping(display, XKeysymToKeycode(display, symbol), 1, &count), XFree);
    const bool needsShift = levels && *levels != symbol;
    return needsShift ? std::vector<KeySym>{XK_Shift_L, symbol} : std::vector{symbol};
}

struct Child {
    Window window = 0;
    int area = 0;
    Pixel position;
    bool isOnTop = true;
};

Child largestChild(Display* display, Window window) {
    Window root = 0;
    Window parent = 0;
    Window* children = nullptr;
    unsigned count = 0;
    XQueryTree(display, window, &root, &parent, &children, &count);
    Child largest;
    for (const Window child : std::span(children, count)) {
        XWindowAttributes attributes{};
        if (XGetWindowAttributes(display, child, &attributes) == 0 ||
            attributes.map_state != IsViewable || attributes.c_class != InputOutput) {
            continue;
        }
        largest.isOnTop = false;  // they come from the bottom up
        if (attributes.width * attributes.height > largest.area) {
            largest = {child, attributes.width * attributes.height, {attributes.x, attributes.y}};
        }
    }
    XFree(children);
    return largest;
}

Window canvasIn(Display* display, Child frame) {
    const Child child = largestChild(display, frame.window);
    return 2 * child.area > frame.area ? canvasIn(display, child) : frame.window;
}

}  // namespace

struct RemoteWindow::Connection {
    std::unique_ptr<Display, int (*)(Display*)> owner;
    Display* display = owner.get();
    Window window = 0;
    Window canvas = 0;  ///< the window itself, or the child that fills most of it
    Damage damage = 0;

    void key(const Key& key, bool isDown) const {
        std::vector<KeySym> symbols = keySymbolsOf(display, key);
        if (!isDown) {
            std::swap(symbols.front(), symbols.back());
        }
        for (const KeySym symbol : symbols) {
            XTestFakeKeyEvent(display, XKeysymToKeycode(display, symbol), isDown ? True : False, 0);
        }
    }

    /// Sends one of the window manager's messages.
    void tell(Atom protocol) const {
        XEvent event{};
        event.xclient = {.type = ClientMessage,
                         .window = window,
                         .message_type = XInternAtom(display, "WM_PROTOCOLS", False),
                         .format = 32};
        event.xclient.data.l[0] = static_cast<long>(protocol);
        XSendEvent(display, window, False, NoEventMask, &event);
    }

    [[nodiscard]] bool hasPointerAt(Pixel position) const {
        Window root = 0;
        Window child = 0;
        Pixel onScreen;
        Pixel now;
        unsigned buttons = 0;
        return XQueryPointer(display, canvas, &root, &child, &onScreen.x, &onScreen.y, &now.x,
                             &now.y, &buttons) != False &&
               now == position;
    }

    void moveTo(Pixel position) const {
        Pixel onScreen;
        Window child = 0;
        XTranslateCoordinates(display, canvas, DefaultRootWindow(display), position.x, position.y,
                              &onScreen.x, &onScreen.y, &child);
        XTestFakeMotionEvent(display, -1, onScreen.x, onScreen.y, 0);
    }

    void button(Pixel position, unsigned number, bool isDown) const {
        // A motion between a press and its release makes a drag of them, even one of no length.
        if (isDown || !hasPointerAt(position)) {
            moveTo(position);
        }
        XTestFakeButtonEvent(display, number, isDown ? True : False, 0);
    }

    void operator()(const KeyDown& event) const { key(event.key, true); }
    void operator()(const KeyUp& event) const { key(event.key, false); }
    void operator()(const MouseDown& event) const {
        button(event.position, static_cast<unsigned>(event.button) + 1, true);
    }
    void operator()(const MouseUp& event) const {
        button(event.position, static_cast<unsigned>(event.button) + 1, false);
    }
    void operator()(const MouseMove& event) const { moveTo(event.position); }
    void operator()(const Wheel& event) const {
        button(event.position, event.direction > 0 ? Button4 : Button5, true);
        button(event.position, event.direction > 0 ? Button4 : Button5, false);
    }
    void operator()(const Resize& event) const {
        XResizeWindow(display, window, event.size.width, event.size.height);
    }
    void operator()(const Wait& event) const { std::this_thread::sleep_for(event.time); }
    void operator()(const Shot& /*event*/) const {}
};

RemoteWindow::RemoteWindow(const std::string& displayName)
    : x_(std::make_unique<Connection>(
          Connection{{XOpenDisplay(displayName.c_str()), XCloseDisplay}})) {
    if (x_->display == nullptr) {
        throw std::runtime_error("cannot connect to the display " + displayName);
    }
    // The window may go at any moment, and Xlib's own handler would end our program for that.
    XSetErrorHandler([](Display*, XErrorEvent*) { return 0; });
    XAutoRepeatOff(x_->display);  // one press stays one press on a busy machine
    parkPointer();
}

void RemoteWindow::parkPointer() {
    XWarpPointer(x_->display, None, DefaultRootWindow(x_->display), 0, 0, 0, 0, 32000, 32000);
    XSync(x_->display, False);
}

RemoteWindow::~RemoteWindow() = default;

bool RemoteWindow::locate() {
    const Child frame = largestChild(x_->display, DefaultRootWindow(x_->display));
    x_->window = frame.window;
    x_->canvas = 0;
    if (x_->window != 0) {
        x_->canvas = canvasIn(x_->display, frame);
        if (!frame.isOnTop) {
            XRaiseWindow(x_->display, x_->window);
        }
        if (frame.position != Pixel()) {
            XMoveWindow(x_->display, x_->window, 0, 0);
        }
    }
    return x_->window != 0;
}

// ICCCM 4.1.7: Java's windows take the keyboard only when they are told to, by WM_TAKE_FOCUS.
bool RemoteWindow::focus() {
    XSetInputFocus(x_->display, x_->window, RevertToPointerRoot, CurrentTime);
    Atom* protocols = nullptr;
    int count = 0;
    XGetWMProtocols(x_->display, x_->window, &protocols, &count);
    const Atom takeFocus = XInternAtom(x_->display, "WM_TAKE_FOCUS", False);
    const bool decides = std::count(protocols, protocols + count, takeFocus) > 0;
    if (decides) {
        x_->tell(takeFocus);
    }
    XFree(protocols);
    XSync(x_->display, False);
    return decides;
}

bool RemoteWindow::find() {
    if (!locate()) {
        return false;
    }
    focus();
    return true;
}

void RemoteWindow::send(const Event& event) {
    std::visit(*x_, event);
    XSync(x_->display, False);
}

void RemoteWindow::toggleCapsLock() {
    for (const Bool isDown : {True, False}) {
        XTestFakeKeyEvent(x_->display, XKeysymToKeycode(x_->display, XK_Caps_Lock), isDown, 0);
    }
    XSync(x_->display, False);
}

void RemoteWindow::askToClose() {
    x_->tell(XInternAtom(x_->display, "WM_DELETE_WINDOW", False));
    XSync(x_->display, False);
}

bool RemoteWindow::wasDrawn() {
    if (x_->damage == 0) {
        x_->damage =
            XDamageCreate(x_->display, DefaultRootWindow(x_->display), XDamageReportNonEmpty);
    }
    int firstEvent = 0;
    int firstError = 0;
    XDamageQueryExtension(x_->display, &firstEvent, &firstError);
    XDamageSubtract(x_->display, x_->damage, None, None);
    XSync(x_->display, False);
    bool isDrawn = false;
    for (XEvent event{}; XPending(x_->display) > 0;) {
        XNextEvent(x_->display, &event);
        isDrawn = isDrawn || event.type == firstEvent + XDamageNotify;
    }
    return isDrawn;
}

std::optional<Size> RemoteWindow::size() const {
    XWindowAttributes attributes{};
    if (XGetWindowAttributes(x_->display, x_->canvas, &attributes) == 0) {
        return std::nullopt;
    }
    return Size{attributes.width, attributes.height};
}

std::optional<Image> RemoteWindow::capture() const {
    const std::optional<Size> whole = size();
    if (!whole) {
        return std::nullopt;
    }
    XImage* const pixels =
        XGetImage(x_->display, x_->canvas, 0, 0, whole->width, whole->height, AllPlanes, ZPixmap);
    if (pixels == nullptr) {
        return std::nullopt;
    }
    // A 24-bit screen holds a pixel as the bytes blue, green, red and one unused.
    Image image(*whole);
    const auto* bytes = reinterpret_cast<const std::uint8_t*>(pixels->data);
    for (Color& color : image.pixels()) {
        color = {bytes[2], bytes[1], bytes[0]};
        bytes += 4;
    }
    XDestroyImage(pixels);
    return image;
}

std::string RemoteWindow::title() const {
    char* name = nullptr;
    XFetchName(x_->display, x_->window, &name);
    const std::unique_ptr<char, int (*)(void*)> owner(name, XFree);
    return name != nullptr ? name : "";
}

}  // namespace irg
