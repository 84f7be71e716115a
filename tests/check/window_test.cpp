// The hidden screen, and its window manager.

#include <gmock/gmock.h>

#include "desktop/virtual_display.hpp"
#include "desktop/window_manager.hpp"
#include "support/programs.hpp"
#include "tools/check/exam/sandbox.hpp"

// Last, because Xlib defines macros with everyday names.
#include <X11/Xlib.h>

namespace window_test {

using namespace irg::test;

TEST(Screen, TellsAFrameOfNoTinySizeAndKeepsItFromBecomingTiny) {
    const irg::VirtualDisplay server;
    const irg::WindowManager manager(server.name());
    const std::unique_ptr<Display, int (*)(Display*)> owner(XOpenDisplay(server.name().c_str()),
                                                            XCloseDisplay);
    Display* const display = owner.get();
    const Window frame =
        XCreateSimpleWindow(display, XDefaultRootWindow(display), 9, 9, 1, 1, 0, 0, 0);
    XSelectInput(display, frame, StructureNotifyMask);
    XMoveWindow(display, frame, 20, 20);
    XResizeWindow(display, frame, 300, 200);
    XMoveResizeWindow(display, frame, 50, 50, 1, 1);
    XMapWindow(display, frame);
    std::set<std::array<int, 4>> heard;
    for (XEvent event{}; event.type != MapNotify; XNextEvent(display, &event)) {
        if (const XConfigureEvent& told = event.xconfigure; event.type == ConfigureNotify) {
            heard.insert({told.x, told.y, told.width, told.height});
        }
    }
    EXPECT_THAT(heard, testing::ElementsAre(std::array{0, 0, 300, 200}));
}

// As in WSL, where the folder also holds the socket of the desktop's display 0.
TEST(Screen, WorksWhereTheSocketsFolderIsReadOnly) {
    if (const std::string obstacle = check::obstacleToSandbox(); !obstacle.empty()) {
        GTEST_SKIP() << obstacle;
    }
    const ScratchFolder sockets;
    sockets.write("X0", "");
    irg::Process checker(
        {.command =
             Command{"bwrap", "--dev-bind", "/", "/", "--unshare-net", "--ro-bind", sockets.path(),
                     "/tmp/.X11-unix"} +
             located({"irg_check", "lab06", "--only", "cube", "--time-limit", "100", "--", "sh",
                      "-c", "[ $DISPLAY != :0 ] && exec \"$0\" \"$1\" --size 320x240"}) +
             located({"lab06_projection"})});
    EXPECT_EQ(checker.wait(std::chrono::minutes(5)), 0) << checker.output();
    EXPECT_EQ(checker.errors(), "");
}

}  // namespace window_test
