#include "subject.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <csignal>
#include <cstring>
#include <utility>

#include "../report/plain_text.hpp"
#include "desktop/virtual_display.hpp"
#include "files/interruption.hpp"

#include "sandbox.hpp"

namespace check {
namespace {

using namespace std::chrono_literals;

constexpr std::size_t mostOutput = std::size_t{8} << 20;
/// Of a longer answer, the end is judged.
constexpr std::size_t longestAnswer = std::size_t{64} << 10;

}  // namespace

Subject::Subject(const irg::Launch& launch, const Bench& bench, int haste)
    : window_(bench.window),
      timeLimit_(bench.lab.timeLimit),
      isSandboxed_(bench.sandbox != nullptr),
      haste_(haste),
      process_(launch) {}

Subject::~Subject() {
    for (const irg::Event& release : releases_) {
        window_->send(release);
    }
}

Glance Subject::glance(std::chrono::milliseconds pause) {
    if (irg::DeferredInterruption::isPending()) {
        throw Interrupted();
    }
    const Clock::time_point start = Clock::now();
    const std::size_t printed = process_.output().size();
    const bool hasDrawn = window_ != nullptr && window_->wasDrawn();
    for (const auto end = Clock::now() + pause; Clock::now() < end;) {
        process_.exchange(pause);
    }
    const irg::Activity activity = irg::activityOf(process_.id());
    status_ = process_.wait(0ms);
    if (process_.output().size() > mostOutput) {
        throw Trouble(fmt::format("The program floods its output: over {} MB.", mostOutput >> 20));
    }
    if (const std::string excess = excessOf(activity); isSandboxed_ && !excess.empty()) {
        throw Trouble(fmt::format("The program was stopped: it takes {}.", excess));
    }
    if (status_ && window_ != nullptr) {
        reportEnd();
    }
    return {.length = Clock::now() - start,
            .cpuTime = std::max(activity.cpuTime - std::exchange(cpuTime_, activity.cpuTime), 0ms),
            .isBusy = activity.isBusy,
            .hasDrawn = hasDrawn,
            .hasPrinted = process_.output().size() != printed};
}

void Subject::reportEnd() const {
    const Verdict verdict = isAddressed_ ? Verdict::Fail : Verdict::NotChecked;
    const char* const when = isAddressed_ ? "" : " at its start";
    // A shell reports its child's signal in the same way as Process does.
    if (const int signal = *status_ - 128; signal > 0 && signal < SIGRTMIN) {
        throw Trouble(fmt::format("The program crashed{}: {}.", when, ::strsignal(signal)),
                      verdict);
    }
    throw Trouble(fmt::format("The program ended{}, with status {}.",
                              isAddressed_ ? " too early" : when, *status_),
                  verdict);
}

bool Subject::waitsForInput() const {
    return !status_ && irg::readsInput(process_.id());
}

/// Events that come too fast do no harm to GLUT, but other toolkits read the pointer's present
/// position, or take a second press for the keyboard's repeat.
void Subject::letItWork(std::chrono::milliseconds mostCpuTime) {
    Progress progress;
    while (!progress.isResting() && progress.cpuTime < mostCpuTime &&
           !progress.hasTaken(timeLimit_)) {
        progress.add(glance(1ms));
    }
}

void Subject::awaitPrompt() {
    Progress progress;
    while (!status_ && !progress.isCalm() && !progress.hasTaken(timeLimit_) &&
           !(progress.isAsleep() && waitsForInput())) {
        progress.add(glance(glanceTime));
    }
}

void Subject::awaitWindow(bool isPatient) {
    Vigil vigil;
    for (;; lookAgain(vigil)) {
        const irg::Size size = window_->size().value_or(irg::Size());
        const bool isLate = vigil.total.hasTaken(timeLimit_);
        if (vigil.showsWindow()) {
            startsRestless_ = vigil.isRestless(0);
            if (vigil.hasFirstPicture(isPatient) || startsRestless_ || isLate) {
                return;
            }
        } else if (vigil.since.isCalm() && waitsForInput()) {
            throw Trouble(
                "The program waits for input before it opens its window; --input can type it.",
                Verdict::NotChecked);
        } else if (size.width > 0 && vigil.since.calmGlances == 300 && window_->focus()) {
            window_->send(irg::Resize{nominalSize});  // as a person would pull a Swing frame open
        } else if (isLate) {
            throw Trouble(
                size.width == 0
                    ? fmt::format("The program opened no window in {} s.", timeLimit_.count())
                    : fmt::format("The program's window stays at {}x{} pixels.", size.width,
                                  size.height),
                Verdict::NotChecked);
        }
    }
}

Observation Subject::awaitStart(const std::vector<std::string>& lines, const irg::Script& waking,
                                bool isPatient) {
    for (const std::string& line : lines) {
        typed_.emplace_back(0, line + "\n");
        process_.type(line + "\n");
    }
    if (window_ == nullptr) {
        awaitPrompt();
    } else {
        awaitWindow(isPatient);
        const bool mayNeedClick = window_->focus();
        for (int round = 0; round < 3; ++round) {  // a toolkit hands the keyboard on in steps
            letItWork(100ms);
        }
        for (const irg::Event& event : mayNeedClick ? waking : irg::Script()) {
            window_->send(scaled(event, window_->size().value_or(nominalSize)));
            letItWork(2s);
        }
    }
    Observation first = observe();
    outputSeen_ = process_.output().size();
    return first;
}

void Subject::send(const irg::Event& event) {
    // Java takes a press and a release for a click only if they come close together.
    if (std::exchange(click_, std::nullopt).value_or(event) != event) {
        letItWork(100ms);
    }
    if (const auto* wait = std::get_if<irg::Wait>(&event)) {
        for (const auto end = Clock::now() + wait->time; Clock::now() < end;) {
            glance(glanceTime);
        }
        return;
    }
    std::erase(releases_, event);
    if (const auto* key = std::get_if<irg::KeyDown>(&event)) {
        releases_.emplace_back(irg::KeyUp{key->key});
    } else if (const auto* press = std::get_if<irg::MouseDown>(&event)) {
        click_ = releases_.emplace_back(irg::MouseUp{press->position, press->button});
    }
    isAddressed_ = true;
    ++eventsUnanswered_;
    window_->send(event);
    if (!click_) {
        letItWork(100ms);
    }
}

void Subject::giveAmpleTime() {
    send(irg::Wait{400ms});
    letItWork(5s);
}

void Subject::type(const std::string& lines) {
    if (status_) {
        reportEnd();
    }
    isAddressed_ = true;
    typed_.emplace_back(process_.output().size(), lines + "\n");
    process_.type(typed_.back().second);
    letItWork(100ms);
}

void Subject::recallAnswer() {
    awaitPrompt();
    outputSeen_ = isAddressed_ ? typed_.back().first : 0;
    if (isAddressed_ && outputSeen_ == process_.output().size()) {
        process_.endInput();
    }
}

Observation Subject::observe() const {
    const std::string& output = process_.output();
    const std::size_t length = std::min(output.size() - outputSeen_, longestAnswer);
    Observation seen{.output = readable(output.substr(output.size() - length)), .status = status_};
    if (window_ != nullptr && window_->locate()) {
        const irg::Size size = window_->size().value_or(irg::Size{1, 1});
        if (!irg::VirtualDisplay::size.contains({size.width - 1, size.height - 1})) {
            window_->send(irg::Resize{{1024, 768}});
        }
        seen.picture = window_->capture().value_or(irg::Image());
    }
    return seen;
}

/// Returns whether it differs from what was seen.
bool Subject::lookAgain(Vigil& vigil) {
    const Glance latest = glance(vigil.since.glancesAsleep < 2 && isAddressed_ ? 2ms : glanceTime);
    vigil.add(latest);
    // A window may come, go or change its size without drawing.
    const bool isMoved =
        window_ != nullptr &&
        (window_->locate() ? window_->size() : irg::Size()) != vigil.seen.picture.size();
    return (latest.isActive() || isMoved || vigil.seen.status != status_) &&
           vigil.see(observe(), window_ != nullptr);
}

bool Subject::isSettled(const Vigil& vigil) const {
    return window_ != nullptr ? vigil.isWindowSettled(haste_)
                              : status_ || vigil.isConsoleSettled([&] { return waitsForInput(); });
}

Observation Subject::watch(const std::function<Verdict(const Observation&)>& verdictOn) {
    const int events = std::exchange(eventsUnanswered_, 0);
    Vigil vigil{observe()};
    const auto verdict = [&] {
        return window_ != nullptr && vigil.seen.picture.pixels().empty() ? Verdict::Fail
                                                                         : verdictOn(vigil.seen);
    };
    bool isJudged = false;
    bool isAccepted = false;
    for (bool isOver = false; !isOver && !isAccepted;) {
        const bool isLate = vigil.total.hasTaken(timeLimit_);
        const int repaints = vigil.repaints;
        isJudged = !lookAgain(vigil) && isJudged;
        const Progress& since = vigil.since;
        if (vigil.repaints > repaints && vigil.repaints % 4 == 0 && verdict() == Verdict::Fail) {
            vigil.repaintsWhenWrong = vigil.repaints;
        }
        if (vigil.isRestless(events)) {
            vigil.requireRightAllAlong();
            break;
        }
        isOver = isLate || isSettled(vigil);
        if (!isJudged &&
            (isOver || (!startsRestless_ && (since.isResting() || since.cpuTime >= 200ms)))) {
            isAccepted = verdict() == Verdict::Pass;
            isJudged = true;
        }
        if (isLate && !isAccepted) {
            vigil.requireRest(timeLimit_);
        }
    }
    return endWatch(std::move(vigil.seen), isAccepted);
}

Observation Subject::endWatch(Observation seen, bool isAccepted) {
    if (status_ > 128 || (!isAccepted && !isAddressed_ && status_ > 0)) {
        reportEnd();
    }
    if (window_ != nullptr && seen.picture.pixels().empty()) {
        throw Trouble("The program closed its window.");
    }
    outputSeen_ = process_.output().size();
    return seen;
}

std::string Subject::output() const {
    return readable(std::string_view{process_.output()}.substr(0, longestAnswer));
}

std::string Subject::transcript() const {
    std::string text = process_.output();
    for (const auto& [printed, lines] : typed_) {
        text.insert(printed + text.size() - process_.output().size(), lines);
    }
    constexpr std::size_t most = 4000;
    return text.size() <= most ? readable(text)
                               : "[...]" + readable(text.substr(text.size() - most));
}

}  // namespace check
