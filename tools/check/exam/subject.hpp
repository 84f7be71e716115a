// The program under test, for the length of one check.
#pragma once

#include <algorithm>
#include <chrono>
#include <functional>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "desktop/remote_window.hpp"

#include "attempt.hpp"
#include "kept_process.hpp"
#include "respondent.hpp"
#include "settling.hpp"
#include "trouble.hpp"

namespace check {

/// Throws Trouble and Interrupted.
class Subject : public Respondent {
public:
    /// `haste` divides the time that a wrong picture gets to come right.
    Subject(const irg::Launch& launch, const Bench& bench, int haste);
    Subject(const Subject&) = delete;
    Subject& operator=(const Subject&) = delete;
    ~Subject() override;

    /// Types the lines, and waits until it is ready for input. Returns what it shows then.
    /// `waking` is sent only to a toolkit whose canvas may get no keys before a click.
    Observation awaitStart(const std::vector<std::string>& lines, const irg::Script& waking,
                           bool isPatient);

    Observation watch(const std::function<Verdict(const Observation&)>& verdictOn) override;
    void send(const irg::Event& event) override;
    void type(const std::string& lines) override;
    void giveAmpleTime() override;
    void hurry() override { haste_ = std::max(2 * haste_, 4); }
    void recallAnswer() override;
    [[nodiscard]] bool waitsForInput() const override;
    [[nodiscard]] std::chrono::milliseconds cpuTime() const override { return cpuTime_; }

    /// What it shows now. The picture is empty if it has no window.
    [[nodiscard]] Observation observe() const;
    [[nodiscard]] std::string output() const;

    /// The end of what it has printed, with what we typed in between.
    [[nodiscard]] std::string transcript() const;

private:
    Glance glance(std::chrono::milliseconds pause);
    bool lookAgain(Vigil& vigil);
    void letItWork(std::chrono::milliseconds mostCpuTime);
    Observation endWatch(Observation seen, bool isAccepted);
    void awaitPrompt();
    void awaitWindow(bool isPatient);
    [[nodiscard]] bool isSettled(const Vigil& vigil) const;
    [[noreturn]] void reportEnd() const;

    irg::RemoteWindow* window_;
    std::chrono::seconds timeLimit_;
    bool isSandboxed_;
    int haste_;
    KeptProcess process_;
    std::optional<int> status_;  ///< once it has ended, with all that it started
    std::chrono::milliseconds cpuTime_{};
    bool isAddressed_ = false;  ///< it has had some of the check's input
    bool startsRestless_ = false;
    int eventsUnanswered_ = 0;  ///< sent since the latest watch
    std::size_t outputSeen_ = 0;
    std::vector<std::pair<std::size_t, std::string>> typed_;  ///< and how much it had printed
    std::optional<irg::Event> click_;  ///< the release that would make a click of the latest event
    irg::Script releases_;             ///< of all that is held down
};

}  // namespace check
