#include "virtual_display.hpp"

#include <csignal>
#include <filesystem>
#include <random>
#include <stdexcept>

namespace irg {

using namespace std::chrono_literals;

namespace {

/// Left to choose, Xvfb starts at :0, which a desktop may hold in a way that Xvfb does not notice.
/// It also wants a socket in /tmp/.X11-unix then, and WSL has that folder read-only. With a number
/// given, Linux's abstract socket is enough for it.
std::string unusedNumber() {
    for (std::random_device random;;) {
        std::string number = std::to_string(100 + random() % 9900);
        if (std::error_code ignored;
            !std::filesystem::exists("/tmp/.X11-unix/X" + number, ignored) &&
            !std::filesystem::exists("/tmp/.X" + number + "-lock", ignored)) {
            return number;
        }
    }
}

/// With -displayfd the server prints its number when it is ready.
bool becomesReady(Process& server) {
    const auto deadline = std::chrono::steady_clock::now() + 60s;
    while (!server.output().ends_with('\n')) {
        if (server.wait(5ms) || std::chrono::steady_clock::now() > deadline) {
            return false;
        }
    }
    return true;
}

}  // namespace

VirtualDisplay::VirtualDisplay(const std::vector<std::string>& launcher,
                               const std::vector<std::string>& options) {
    for (int round = 0; round < 3; ++round) {  // another server may take the number first
        name_ = ":" + unusedNumber();
        std::vector<std::string> command = launcher;
        command.insert(command.end(),
                       {"Xvfb", name_, "-displayfd", "1", "-screen", "0",
                        std::to_string(size.width) + "x" + std::to_string(size.height) + "x24",
                        "-nolisten", "tcp", "-noreset"});
        command.insert(command.end(), options.begin(), options.end());
        server_ = std::make_unique<Process>(Launch{.command = command});
        if (becomesReady(*server_)) {
            return;
        }
    }
    throw std::runtime_error("Xvfb did not start: " + server_->errors().substr(0, 1000));
}

VirtualDisplay::~VirtualDisplay() {
    server_->signal(SIGTERM);  // lets it remove its socket
    server_->wait(5s);
}

}  // namespace irg
