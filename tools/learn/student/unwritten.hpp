// What stands in a function that is still to be written.
#pragma once

#include <stdexcept>
#include <string>

namespace irg {

struct Unwritten : std::logic_error {
    explicit Unwritten(const std::string& name)
        : std::logic_error("this needs the task " + name + ", which is not written yet"),
          task(name) {}

    std::string task;
};

/// Stops whatever called the function, and names the task.
[[noreturn]] inline void unwritten(const char* task) {
    throw Unwritten(task);
}

}  // namespace irg
