// What the ports of last_words.hpp share. A signal's handler calls it, so it claims no memory.
#pragma once

#include <unwind.h>

#include <array>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <cstring>

#include "last_words.hpp"

namespace irg {

inline char* lastWordsFor(const char* cause, const char* detail) {
    static std::array<char, 2048> words{};
    static const auto append = [](const char* form, auto value) {
        const std::size_t used = std::strlen(words.data());
        std::snprintf(words.data() + used, words.size() - used, form, value);
    };
    append("%s", cause);
    int left = 60;
    _Unwind_Backtrace(
        [](_Unwind_Context* frame, void* count) {
            int isExact = 0;  // otherwise it is the address after a call
            const std::uintptr_t address = _Unwind_GetIPInfo(frame, &isExact);
            append(" %p", reinterpret_cast<void*>(address - 1 + isExact));  // NOLINT
            return --*static_cast<int*>(count) > 0 ? _URC_NO_REASON : _URC_END_OF_STACK;
        },
        &left);
    append("\n%s", detail);
    return words.data();
}

[[noreturn]] inline void endWith(const char* words) {
    std::fprintf(stderr, "%s%s\n", lastWordsMark.data(), words);
    std::fflush(stderr);
    std::_Exit(3);
}

}  // namespace irg
