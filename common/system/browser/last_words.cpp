// WebAssembly has no signals, and address 0 is memory like any other. So a student's code is
// compiled to call the functions at the end of this file. The worker reads the calls from the trap.

#include "system/last_words.hpp"

#include <chrono>
#include <cstdio>

#include "worker.hpp"

IRG_IN_WORKER(hearLastWords, void, const char* cause, const char* detail);

namespace irg {
namespace {

using Clock = std::chrono::steady_clock;

Clock::time_point deadline = Clock::time_point::max();

}  // namespace

/// Only the clock's time can be had, and the code runs slower here. So it gets twice as much.
void armLastWords(int seconds) {
    deadline = Clock::now() + std::chrono::seconds(2 * seconds);
}

// NOLINTNEXTLINE(performance-unnecessary-value-param): the other ports keep it
void leaveLastWordsTo(std::vector<std::string> /*heir*/) {}

void sayLastWords(const char* cause, const char* detail) {
    hearLastWords(cause, detail);
    __builtin_trap();
}

// NOLINTBEGIN(bugprone-reserved-identifier, readability-identifier-naming): Clang's names
extern "C" {

/// Called at each branch.
void __sanitizer_cov_trace_pc() {
    constexpr unsigned callsBetweenLooks = 1 << 14;  // the clock is slow to read
    static unsigned calls = 0;
    if (++calls % callsBetweenLooks == 0 && Clock::now() > deadline) {
        sayLastWords("time");
    }
}

void __ubsan_handle_type_mismatch_minimal_abort() {
    sayLastWords("crash");
}

void __ubsan_handle_pointer_overflow_minimal_abort() {
    sayLastWords("crash");
}

void __ubsan_handle_divrem_overflow_minimal_abort() {
    sayLastWords("division");
}
}
// NOLINTEND(bugprone-reserved-identifier, readability-identifier-naming)

}  // namespace irg
