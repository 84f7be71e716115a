// The only place in the library that calls GLUT.
#pragma once

#include <chrono>
#include <functional>
#include <string>
#include <vector>

#include "events/event.hpp"

namespace irg {

struct WindowCallbacks {
    std::function<void()> display;
    std::function<void(Size)> reshape;
    std::function<void(const Event&)> input;
    std::function<void()> timer;
    /// The window is about to go, and its OpenGL context with it.
    std::function<void()> close;
    /// Optional: see Program::onGlutCall.
    std::function<void(const std::string&, const std::vector<int>&)> onGlutCall;
    /// Optional: the pointer has come into the window.
    std::function<void()> enter;
};

/// Opens the window and returns when it is closed. Throws what a callback threw.
void runGlutWindow(const std::string& title, Size size, WindowCallbacks callbacks);
/// The same at another place than the screen's corner.
void runGlutWindow(const std::string& title, Size size, WindowCallbacks callbacks, Pixel position);

/// Before the window opens: each of its pixels is to cover this many of the screen's, each way.
/// Only the window's position and the screen's size are then in the screen's pixels.
void magnifyWindow(double zoom);

// For the callbacks to call.
/// Of the corner of the window's frame.
Pixel windowPosition();
Size screenSize();
void postRedisplay();
void setWindowTitle(const std::string& title);
void requestWindowSize(Size size);
void showPointer(bool isShown);
void movePointerTo(Pixel position);
void startTimer(std::chrono::milliseconds delay);
void closeWindow();

}  // namespace irg
