#include "virtual_display.hpp"

#include <csignal>
#include <stdexcept>

namespace irg {

using namespace std::chrono_literals;

// With -displayfd the server picks a free number, and prints it when it is ready.
VirtualDisplay::VirtualDisplay()
    : server_({.command = {"Xvfb", "-displayfd", "1", "-screen", "0",
                           std::to_string(size.width) + "x" + std::to_string(size.height) + "x24",
                           "-nolisten", "tcp", "-noreset"}}) {
    const auto deadline = std::chrono::steady_clock::now() + 60s;
    while (!server_.output().ends_with('\n')) {
        if (server_.wait(5ms) || std::chrono::steady_clock::now() > deadline) {
            throw std::runtime_error("Xvfb did not start: " + server_.errors());
        }
    }
    name_ = ":" + server_.output().substr(0, server_.output().size() - 1);
}

VirtualDisplay::~VirtualDisplay() {
    server_.signal(SIGTERM);  // lets it remove its socket
    server_.wait(5s);
}

}  // namespace irg
