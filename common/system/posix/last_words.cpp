#include "system/last_words.hpp"

#include <sys/time.h>
#include <unistd.h>

#include <atomic>
#include <csignal>

#include "system/all_cores.hpp"
#include "system/call_stack.hpp"

#include "arguments.hpp"

namespace irg {
namespace {

std::vector<char*>* heirCommand = nullptr;  ///< it ends with two null pointers

/// Endless recursion leaves no room on the real stack.
struct SpareStack {
    std::vector<char> bytes = std::vector<char>(std::size_t{1} << 18);
    stack_t before{};

    SpareStack() {
        stack_t stack{};
        stack.ss_sp = bytes.data();
        stack.ss_size = bytes.size();
        ::sigaltstack(&stack, &before);
    }
    SpareStack(const SpareStack&) = delete;
    SpareStack& operator=(const SpareStack&) = delete;
    ~SpareStack() { ::sigaltstack(&before, nullptr); }
};

void trap(std::initializer_list<int> signals) {
    atThreadStart = [] { thread_local const SpareStack spare; };
    atThreadStart();
    struct sigaction action {};
    action.sa_flags = SA_ONSTACK;
    action.sa_handler = [](int number) {
        sayLastWords(number == SIGPROF   ? "time"
                     : number == SIGABRT ? "abort"
                     : number == SIGFPE  ? "division"
                                         : "crash");
    };
    for (const int number : signals) {
        ::sigaction(number, &action, nullptr);
    }
}

}  // namespace

void armLastWords(int seconds) {
    trap({SIGSEGV, SIGBUS, SIGILL, SIGTRAP, SIGFPE, SIGABRT, SIGPROF, SIGTERM});
    itimerval timer{};
    timer.it_value.tv_sec = seconds;
    ::setitimer(ITIMER_PROF, &timer, nullptr);
}

void leaveLastWordsTo(std::vector<std::string> heir) {
    static auto* const kept = new std::vector(std::move(heir));  // a destructor may crash too
    heirCommand = new std::vector(pointersTo(*kept));
    heirCommand->push_back(nullptr);
    trap({SIGSEGV, SIGBUS, SIGILL, SIGTRAP, SIGFPE, SIGABRT});
}

void sayLastWords(const char* cause, const char* detail) {
    static std::atomic_flag isSpeaking;
    if (isSpeaking.test_and_set()) {  // another thread has crashed first
        ::sleep(1);
        std::_Exit(3);
    }
    char* const words = lastWordsFor(cause, detail);
    std::fflush(stdout);
    if (heirCommand != nullptr) {
        heirCommand->end()[-2] = words;
        ::execv(heirCommand->front(), heirCommand->data());
    }
    endWith(words);
}

}  // namespace irg
