#include "windows.hpp"

#include "events/script_reader.hpp"

namespace irg::test {

using namespace std::chrono_literals;

RealWindow::RealWindow(const Command& command,
                       const std::function<void(const std::string&)>& prepare)
    : window_(display_.name()), process_([&] {
          if (prepare) {
              prepare(display_.name());
          }
          return Launch{.command = located(command),
                        .environment = {{"DISPLAY", display_.name()}},
                        .folder = folder_.path()};
      }()) {
    if (!eventually([&] { return window_.find(); })) {
        throw std::runtime_error(command[0] + " opened no window: " + process_.errors());
    }
}

void RealWindow::play(const std::string& events) {
    for (const Event& event : readScript(TextFile("events", events))) {
        window_.send(event);
    }
}

bool RealWindow::eventually(const std::function<bool()>& condition) {
    const auto deadline = std::chrono::steady_clock::now() + 60s;
    while (!condition()) {
        if (process_.wait(40ms) || std::chrono::steady_clock::now() > deadline) {
            return condition();
        }
    }
    return true;
}

::testing::AssertionResult RealWindow::shows(const Image& expected, Tolerance tolerance) {
    ::testing::AssertionResult result = ::testing::AssertionFailure();
    eventually([&] {
        result = samePicture(expected, window_.capture().value_or(Image()), tolerance);
        return static_cast<bool>(result);
    });
    return result << process_.errors();
}

int RealWindow::exitStatus() {
    const auto status = process_.wait(60s);
    if (!status) {
        throw std::runtime_error("the program does not end");
    }
    return *status;
}

::testing::AssertionResult windowAgreesWithScript(const Command& command,
                                                  const std::string& events) {
    RealWindow real(command);
    std::string played;
    for (const std::string& more :
         {events, std::string("resize 1 1"), std::string("resize 301 203")}) {
        real.play(more);
        played += more + "\n";
        if (auto result = real.shows(pictureOf(command, played)); !result) {
            return result << "\nafter: " << more;
        }
    }
    real.play("key ctrl+q");
    if (const int status = real.exitStatus(); status != 0) {
        return ::testing::AssertionFailure()
               << "Ctrl+Q ended it with status " << status << ": " << real.process().errors();
    }
    return ::testing::AssertionSuccess();
}

}  // namespace irg::test
