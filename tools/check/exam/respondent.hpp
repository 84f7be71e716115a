// Whatever takes the steps of a check, and shows something at each expectation.
#pragma once

#include <chrono>
#include <functional>
#include <string>

#include "../judge/evidence.hpp"
#include "events/event.hpp"

namespace check {

/// Only a program that still runs has a use for more than watch().
class Respondent {
public:
    Respondent() = default;
    Respondent(const Respondent&) = delete;
    Respondent& operator=(const Respondent&) = delete;
    virtual ~Respondent() = default;

    /// Waits until it rests on something that passes, or until no better can be hoped for.
    virtual Observation watch(const std::function<Verdict(const Observation&)>& verdictOn) = 0;

    virtual void send(const irg::Event& /*event*/) {}
    virtual void type(const std::string& /*lines*/) {}

    /// Enough for a timer to fire, and for a slow frame after it.
    virtual void giveAmpleTime() {}

    /// Waits less for a wrong picture to come right, once the verdict no longer depends on it.
    virtual void hurry() {}

    /// Lets the next watch see all that was printed since the latest typed line.
    /// If that is nothing, it may be reading to the end of its input, which it then gets.
    virtual void recallAnswer() {}

    [[nodiscard]] virtual bool waitsForInput() const { return false; }
    /// So far.
    [[nodiscard]] virtual std::chrono::milliseconds cpuTime() const { return {}; }
};

}  // namespace check
