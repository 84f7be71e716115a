// The kit's copies of the blanks are compiled after this. They are linked behind the student's
// files, and so one runs only where those lack a function. Ours then never runs in its place.
#pragma once

#include "unwritten.hpp"

namespace irg {

struct Missing : Unwritten {
    Missing(const char* name, const char* lacked) : Unwritten(name), function(lacked) {}

    std::string function;
};

[[noreturn]] inline void missing(const char* task, const char* function = __builtin_FUNCTION()) {
    throw Missing(task, function);
}

}  // namespace irg

#define unwritten missing
