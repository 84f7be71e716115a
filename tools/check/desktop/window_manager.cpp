#include "window_manager.hpp"

#include <algorithm>
#include <stdexcept>
#include <thread>

// Last, because Xlib defines macros with everyday names.
#include <X11/Xlib.h>

namespace irg {

struct WindowManager::Connection {
    std::unique_ptr<Display, int (*)(Display*)> owner;
    Display* display = owner.get();
    Window mailbox = 0;  ///< a message to it ends the thread
    std::thread thread;

    /// Swing believes every size that it is told of. If it hears of its first size of one pixel
    /// after the program has set the real one, it asks for that pixel again. So a tiny window is
    /// told nothing, and no window may become tiny.
    void configure(const XConfigureRequestEvent& wish) const {
        if (std::min(wish.width, wish.height) >= leastWindowSide) {
            XMoveResizeWindow(display, wish.window, 0, 0, wish.width, wish.height);
            if ((wish.value_mask & CWStackMode) != 0 && wish.detail == Above) {
                XRaiseWindow(display, wish.window);
            }
        }
        if ((wish.value_mask & (CWX | CWY | CWWidth | CWHeight)) != 0) {
            confirm(wish.window);
        }
    }

    /// ICCCM 4.1.5: a window learns what came of its wish, even if nothing did.
    void confirm(Window window) const {
        XWindowAttributes now{};
        if (XGetWindowAttributes(display, window, &now) != 0 &&
            std::min(now.width, now.height) >= leastWindowSide) {
            XEvent event{};
            event.xconfigure = {.type = ConfigureNotify,
                                .event = window,
                                .window = window,
                                .x = now.x,
                                .y = now.y,
                                .width = now.width,
                                .height = now.height};
            XSendEvent(display, window, False, StructureNotifyMask, &event);
        }
    }

    void show(Window window) const {
        XWindowAttributes now{};
        if (XGetWindowAttributes(display, window, &now) != 0 &&
            std::min(now.width, now.height) >= leastWindowSide) {
            XMoveWindow(display, window, 0, 0);
        }
        XMapWindow(display, window);
    }

    void serve() const {
        for (XEvent event{}; event.type != ClientMessage || event.xclient.window != mailbox;) {
            XNextEvent(display, &event);
            if (event.type == ConfigureRequest) {
                configure(event.xconfigurerequest);
            } else if (event.type == MapRequest) {
                show(event.xmaprequest.window);
            }
        }
    }
};

WindowManager::WindowManager(const std::string& displayName)
    : x_(std::make_unique<Connection>(
          Connection{{XOpenDisplay(displayName.c_str()), XCloseDisplay}})) {
    if (x_->display == nullptr) {
        throw std::runtime_error("cannot connect to the display " + displayName);
    }
    XSetErrorHandler([](Display*, XErrorEvent*) { return 0; });  // a window may go at any moment
    const Window root = DefaultRootWindow(x_->display);
    x_->mailbox = XCreateSimpleWindow(x_->display, root, 0, 0, 1, 1, 0, 0, 0);
    XSelectInput(x_->display, root, SubstructureRedirectMask);
    XSync(x_->display, False);
    x_->thread = std::thread([this] { x_->serve(); });
}

// The thread's own connection is busy waiting, so the message goes through another.
WindowManager::~WindowManager() {
    const std::unique_ptr<Display, int (*)(Display*)> other(
        XOpenDisplay(DisplayString(x_->display)), XCloseDisplay);
    XEvent event{};
    event.xclient = {.type = ClientMessage, .window = x_->mailbox, .format = 32};
    if (other) {
        XSendEvent(other.get(), x_->mailbox, False, NoEventMask, &event);
        XSync(other.get(), False);
    }
    x_->thread.join();
}

}  // namespace irg
