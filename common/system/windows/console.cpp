#include "console.hpp"

#include <fcntl.h>

#include <array>
#include <atomic>
#include <csignal>
#include <cstdlib>
#include <iostream>

#include "system/program.hpp"

#include "command.hpp"

namespace irg {
namespace {

std::atomic<UINT> usersCodePage = 0;

/// Reads the keyboard as UTF-16. Asked for UTF-8, Windows 10's console gives NUL for č.
class TypedText : public std::streambuf {
protected:
    int_type underflow() override {
        constexpr wchar_t ctrlZ = 26;
        std::array<wchar_t, longestLine> line{};
        DWORD count = 0;
        ::ReadConsoleW(handleOf(stdin), line.data(), longestLine, &count, nullptr);
        if (count == 0 || line[0] == ctrlZ) {
            return traits_type::eof();
        }
        text_.resize(std::size_t{3} * count);
        text_.resize(::WideCharToMultiByte(CP_UTF8, 0, line.data(), static_cast<int>(count),
                                           text_.data(), static_cast<int>(text_.size()), nullptr,
                                           nullptr));
        if (text_.ends_with("\r\n")) {
            text_.erase(text_.size() - 2, 1);
        }
        setg(text_.data(), text_.data(), text_.data() + text_.size());
        return traits_type::to_int_type(text_.front());
    }

private:
    static constexpr DWORD longestLine = 8192;

    std::string text_;
};

}  // namespace

void restoreConsole() {
    if (const UINT page = usersCodePage.exchange(0); page != 0) {
        ::SetConsoleOutputCP(page);
    }
}

void prepareConsole() {
    // If it is UTF-8 already, another copy may have set that, and restores the user's.
    if (const UINT page = ::GetConsoleOutputCP(); page != 0 && page != CP_UTF8) {
        usersCodePage = page;
        ::SetConsoleOutputCP(CP_UTF8);
        std::atexit(restoreConsole);
        for (const int stop : stopSignals()) {
            std::signal(stop, [](int signal) {
                restoreConsole();
                std::signal(signal, SIG_DFL);
                std::raise(signal);
            });
        }
    }
    if (isTerminal(stdin)) {
        static auto* const typed = new TypedText;  // std::cin outlives every static object
        std::cin.rdbuf(typed);
    }
    std::setvbuf(stdout, nullptr, _IONBF, 0);  // Windows cannot buffer by lines
    for (std::FILE* const stream : {stdin, stdout, stderr}) {
        DWORD mode = 0;
        if (::GetConsoleMode(handleOf(stream), &mode) == FALSE) {
            ::_setmode(::_fileno(stream), _O_BINARY);
        } else if (stream != stdin) {
            ::SetConsoleMode(handleOf(stream), mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING);
        }
    }
}

void leaveConsole(bool hasFailed) {
    DWORD user = 0;
    const bool isOursAlone = ::GetConsoleProcessList(&user, 1) == 1;  // after a double click
    const bool hasWindow = ::GetModuleHandleW(L"opengl32.dll") != nullptr;
    if (isOursAlone && isTerminal(stdin) && (hasFailed || !hasWindow)) {
        std::fputs("\nPress Enter to close this window.", stderr);
        std::getchar();
    }
}

bool isTerminal(std::FILE* stream) {
    DWORD mode = 0;
    return ::GetConsoleMode(handleOf(stream), &mode) != FALSE;
}

}  // namespace irg
