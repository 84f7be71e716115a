// Deciding when a program has settled, from glances at it.
//
// We know nothing of its speed, so we watch it instead of a clock: it has dealt with an event when
// all its threads sleep or, if they never do, when it has drawn again.
#pragma once

#include <chrono>
#include <functional>
#include <vector>

#include "../judge/evidence.hpp"

namespace check {

using Clock = std::chrono::steady_clock;

inline constexpr std::chrono::milliseconds glanceTime{10};

/// What it did during one short look.
struct Glance {
    Clock::duration length;
    std::chrono::milliseconds cpuTime;
    bool isBusy;  ///< at the end
    bool hasDrawn;
    bool hasPrinted;

    [[nodiscard]] bool isActive() const { return hasDrawn || hasPrinted; }
};

/// Counts what it has done since some moment.
struct Progress {
    Clock::time_point start = Clock::now();
    int glancesAsleep = 0;
    int latestAsleep = 0;  ///< in a row
    int calmGlances = 0;   ///< asleep, since it last worked for more than a moment
    int frames = 0;
    std::chrono::milliseconds cpuTime{};
    std::chrono::milliseconds cpuTimeAtCalm{};
    Clock::duration sleepTime{};

    void add(const Glance& glance);

    /// Time spent waiting for a core hardly counts, so that a busy machine changes no verdict.
    [[nodiscard]] bool hasTaken(Clock::duration time) const;
    [[nodiscard]] bool isAsleep() const { return latestAsleep >= 2; }
    [[nodiscard]] bool isResting() const { return isAsleep() || frames >= 3; }
    /// For so long that no timer is likely to wake it.
    [[nodiscard]] bool isCalm() const;
};

/// One wait for something to look at.
struct Vigil {
    Observation seen;
    Progress total;
    Progress since;    ///< its latest change
    int repaints = 0;  ///< changes of what had changed before, unlike a picture that grows
    int repaintsWhenWrong = 0;
    std::vector<bool> hasChanged;

    void add(const Glance& glance);
    /// Returns whether it differs from what was seen.
    bool see(Observation now, bool hasWindow);

    [[nodiscard]] bool showsWindow() const;
    [[nodiscard]] bool hasFirstPicture(bool isPatient) const;
    [[nodiscard]] bool isRestless(int events) const;

    /// Whether it has had all the time that it can need.
    [[nodiscard]] bool isWindowSettled(int haste) const;
    [[nodiscard]] bool isConsoleSettled(const std::function<bool()>& waitsForInput) const;

    /// Random points or a frame counter may change for ever, and yet be right. Throws Restless.
    void requireRightAllAlong() const;
    /// Once the time is over. Throws Restless if it still changes, and Trouble if it hangs.
    void requireRest(std::chrono::seconds timeLimit) const;

private:
    void countRepaint(const irg::Image& picture);
};

}  // namespace check
