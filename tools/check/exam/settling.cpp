#include "settling.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "../judge/pixels.hpp"
#include "desktop/window_manager.hpp"

#include "trouble.hpp"

namespace check {
namespace {

using namespace std::chrono_literals;

/// A program that sleeps on a wrong picture may yet be woken by a timer: it gets this many glances,
/// a second or more. On a busy machine they take longer, as the program does.
constexpr int graceGlances = 100;

}  // namespace

void Progress::add(const Glance& glance) {
    if (!glance.isBusy) {
        ++glancesAsleep;
        ++calmGlances;
        sleepTime += glance.length;
    }
    latestAsleep = glance.isBusy || glance.isActive() ? 0 : latestAsleep + 1;
    frames += glance.hasDrawn ? 1 : 0;
    cpuTime += glance.cpuTime;
    if (cpuTime > cpuTimeAtCalm + 50ms) {
        cpuTimeAtCalm = cpuTime;
        calmGlances = 0;
    }
}

bool Progress::hasTaken(Clock::duration time) const {
    const Clock::duration elapsed = Clock::now() - start;
    return elapsed > time && (cpuTime + sleepTime > time || elapsed > 10 * time);
}

bool Progress::isCalm() const {
    return calmGlances >= graceGlances;
}

void Vigil::add(const Glance& glance) {
    total.add(glance);
    since.add(glance);
}

bool Vigil::see(Observation now, bool hasWindow) {
    const bool isNew = now != seen;
    // A program that prints with every frame must still be able to come to rest.
    if (now.picture != seen.picture) {
        since = {};
        countRepaint(now.picture);
    } else if (!hasWindow && isNew) {
        since = {};
    }
    seen = std::move(now);
    return isNew;
}

void Vigil::countRepaint(const irg::Image& picture) {
    if (picture.size() != seen.picture.size()) {
        hasChanged.clear();
        return;
    }
    hasChanged.resize(picture.pixels().size());
    int balance = 0;
    for (std::size_t i = 0; i < hasChanged.size(); ++i) {
        if (picture.pixels()[i] != seen.picture.pixels()[i]) {
            balance += hasChanged[i] ? 3 : -1;
            hasChanged[i] = true;
        }
    }
    repaints += balance > 0 ? 1 : 0;
}

/// Swing shows a frame of one pixel before it gives the frame its size.
bool Vigil::showsWindow() const {
    const irg::Size size = seen.picture.size();
    return std::min(size.width, size.height) >= irg::leastWindowSide;
}

/// It sleeps, or draws the same again and again, or spins.
bool Vigil::hasFirstPicture(bool isPatient) const {
    const int patience = isPatient ? 6 : 1;
    return (since.calmGlances >= 25 * patience && since.isAsleep()) ||
           since.frames >= 15 * patience ||
           (since.cpuTime >= 500ms * patience && (since.cpuTime >= 3s || !isBlank(seen.picture)));
}

bool Vigil::isRestless(int events) const {
    return repaints >= 16 + events && total.hasTaken(1s);
}

bool Vigil::isWindowSettled(int haste) const {
    // A black window may be redrawn many times while its picture is still being computed.
    const int patience =
        showsWindow() && seen.picture[{}] == irg::colors::black && isBlank(seen.picture) ? 5 : 1;
    return haste * since.glancesAsleep >= patience * graceGlances ||
           (since.frames >= 10 && haste * since.cpuTime >= patience * 2s);
}

bool Vigil::isConsoleSettled(const std::function<bool()>& waitsForInput) const {
    return since.glancesAsleep >= graceGlances || (since.latestAsleep >= 8 && waitsForInput());
}

void Vigil::requireRightAllAlong() const {
    if (2 * repaintsWhenWrong > repaints) {
        throw Restless();
    }
}

void Vigil::requireRest(std::chrono::seconds timeLimit) const {
    if (since.isResting() && repaints < 4) {
        return;
    }
    if (repaints >= 4 && !since.hasTaken(timeLimit / 4)) {
        throw Restless();
    }
    throw Hang(fmt::format(
        "The program hangs: it is still busy after {} s. If it is only slow, raise --time-limit.",
        timeLimit.count()));
}

}  // namespace check
