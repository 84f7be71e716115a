#include "virtual_display.hpp"

#include <csignal>
#include <stdexcept>
#include <utility>

namespace irg {

using namespace std::chrono_literals;

namespace {

/// With -displayfd the server picks a free number, and prints it when it is ready.
std::vector<std::string> withServer(std::vector<std::string> command) {
    constexpr Size size = VirtualDisplay::size;
    command.insert(command.end(),
                   {"Xvfb", "-displayfd", "1", "-screen", "0",
                    std::to_string(size.width) + "x" + std::to_string(size.height) + "x24",
                    "-nolisten", "tcp", "-noreset"});
    return command;
}

}  // namespace

VirtualDisplay::VirtualDisplay(std::vector<std::string> launcher)
    : server_({.command = withServer(std::move(launcher))}) {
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
