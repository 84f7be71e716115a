// The latest calls that GLUT made to the program, under the names of its callbacks.
#pragma once

#include <deque>
#include <string>

#include "events/event.hpp"
#include "sketch/sketch.hpp"

namespace lab02 {

class CallbackLog {
public:
    void add(const irg::Event& event);
    void addDisplay();

    [[nodiscard]] irg::Sketch sketch() const;

private:
    void write(const std::string& registration, const std::string& call);

    std::deque<std::string> lines_;
    int calls_ = 0;
    int buttonsDown_ = 0;
};

}  // namespace lab02
