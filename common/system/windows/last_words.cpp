#include "system/last_words.hpp"

#include <windows.h>

#include <chrono>
#include <csignal>
#include <thread>

#include "system/all_cores.hpp"
#include "system/call_stack.hpp"
#include "system/program.hpp"

#include "console.hpp"

namespace irg {
namespace {

std::vector<std::string>* heirCommand = nullptr;

void trapCrashes() {
    atThreadStart = [] {
        ULONG spare = 1 << 16;  // endless recursion leaves no other room on the stack
        SetThreadStackGuarantee(&spare);
    };
    atThreadStart();
    SetUnhandledExceptionFilter([](EXCEPTION_POINTERS* failure) -> LONG {
        constexpr DWORD thrownByGcc = 0x20474343;
        const DWORD code = failure->ExceptionRecord->ExceptionCode;
        if (code != thrownByGcc) {
            sayLastWords(code == EXCEPTION_INT_DIVIDE_BY_ZERO ? "division" : "crash");
        }
        return EXCEPTION_CONTINUE_EXECUTION;  // which leads to std::terminate
    });
    std::signal(SIGABRT, [](int) { sayLastWords("abort"); });
}

}  // namespace

void armLastWords(int seconds) {
    trapCrashes();
    std::thread([seconds] {
        std::this_thread::sleep_for(std::chrono::seconds(seconds));
        sayLastWords("time");
    }).detach();
}

void leaveLastWordsTo(std::vector<std::string> heir) {
    heirCommand = new std::vector(std::move(heir));  // a destructor may crash too
    trapCrashes();
}

void sayLastWords(const char* cause, const char* detail) {
    const char* const words = lastWordsFor(cause, detail);
    std::fflush(stdout);
    if (heirCommand != nullptr) {
        heirCommand->emplace_back(words);
        handOverTo(*heirCommand);
    }
    restoreConsole();
    endWith(words);
}

}  // namespace irg
