#include "system/program.hpp"

#include <array>
#include <csignal>
#include <cstdlib>
#include <system_error>

#include "command.hpp"
#include "console.hpp"

namespace irg {
namespace {

Handle start(const std::vector<std::string>& command) {
    STARTUPINFOW startup{.cb = sizeof startup,
                         .dwFlags = STARTF_USESTDHANDLES,
                         .hStdInput = handleOf(stdin),
                         .hStdOutput = handleOf(stdout),
                         .hStdError = handleOf(stderr)};
    PROCESS_INFORMATION started{};
    if (::CreateProcessW(nullptr, commandLineOf(command).data(), nullptr, nullptr, TRUE, 0, nullptr,
                         nullptr, &startup, &started) == FALSE) {
        throw std::system_error(lastError());
    }
    ::CloseHandle(started.hThread);
    return Handle(started.hProcess);
}

}  // namespace

std::span<const int> stopSignals() {
    static constexpr std::array signals{SIGINT, SIGTERM, SIGBREAK};
    return signals;
}

void setEnvironment(const char* name, const char* value) {
    ::_wputenv_s(wide(name).c_str(), wide(value).c_str());
}

// NOLINTNEXTLINE(performance-unnecessary-value-param): the POSIX port needs its own copy
void startDetached(std::vector<std::string> command) {
    start(command);
}

/// One program cannot become another here, so this one stays, and waits.
// NOLINTNEXTLINE(performance-unnecessary-value-param): the POSIX port needs its own copy
void handOverTo(std::vector<std::string> command) {
    std::fflush(nullptr);
    const Handle successor = start(command);
    ::WaitForSingleObject(successor.get(), INFINITE);
    DWORD status = 1;
    ::GetExitCodeProcess(successor.get(), &status);
    restoreConsole();
    std::_Exit(static_cast<int>(status));
}

}  // namespace irg
