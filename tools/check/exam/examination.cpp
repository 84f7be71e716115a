#include "examination.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>
#include <tuple>

#include "../judge/wording.hpp"
#include "desktop/remote_window.hpp"
#include "desktop/virtual_display.hpp"

#include "attempt.hpp"
#include "charges.hpp"
#include "kept_process.hpp"

namespace check {
namespace {

template <class Kind>
bool has(const Check& check) {
    return std::ranges::any_of(check.steps,
                               [](const Step& step) { return std::holds_alternative<Kind>(step); });
}

bool presses(const Check& check, const irg::Key& key) {
    return std::ranges::any_of(check.steps, [&](const Step& step) {
        const auto* event = std::get_if<irg::Event>(&step);
        return event != nullptr && *event == irg::Event(irg::KeyDown{key});
    });
}

std::vector<Manner> consoleManners(const Settings& settings) {
    if (settings.point) {
        return {{.form = *settings.point}};
    }
    return {{},
            {"one coordinate a line", {"", "\n"}},
            {"points as x,y,z", {"", ","}},
            {"points as x, y, z", {"", ", "}},
            {"points as (x, y, z)", {"(", ", ", ")"}},
            {"all numbers on one line", {}, true},
            {"all numbers on one line, with commas", {"", ", "}, true}};
}

std::vector<Manner> windowManners(const Lab& lab) {
    std::vector<Manner> manners{{}};
    if (lab.allowsSwappedButtons) {
        manners.push_back({.description = "the mouse buttons swapped", .swapsButtons = true});
    }
    for (const auto& keys : lab.swappableKeys) {
        manners.push_back({.swappedKeys = keys});
    }
    return manners;
}

/// Whether the manner makes any difference to this check.
bool matters(const Manner& manner, const Check& check) {
    if (const auto& keys = manner.swappedKeys) {
        return presses(check, keys->first) || presses(check, keys->second);
    }
    if (manner.joinsPoints) {
        return std::ranges::adjacent_find(check.steps, [](const Step& first, const Step& second) {
                   return std::holds_alternative<Point>(first) &&
                          std::holds_alternative<Point>(second);
               }) != check.steps.end();
    }
    return has<Point>(check) || has<irg::Event>(check);
}

/// Makes every toolkit use our X server, even on a Wayland desktop.
std::map<std::string, std::string> environmentFor(const std::string& display) {
    return {{"DISPLAY", display},        {"WAYLAND_DISPLAY", ""},
            {"XDG_SESSION_TYPE", "x11"}, {"GDK_BACKEND", "x11"},
            {"QT_QPA_PLATFORM", "xcb"},  {"SDL_VIDEODRIVER", "x11"},
            {"PYTHONUNBUFFERED", "1"},   {"_JAVA_AWT_WM_NONREPARENTING", "1"}};
}

/// Learns the program's ways as it goes, and tries them first in the next check.
class Examiner {
public:
    Examiner(const Submission& submission, const Lab& lab, Reference& reference)
        : bench_{lab, submission, reference},
          manners_(lab.hasWindow ? windowManners(lab) : consoleManners(submission.settings)) {
        if (lab.hasWindow) {
            bench_.window = &window_.emplace(display_.emplace(keeperCommand()).name());
        }
        bench_.launch = {.environment = environmentFor(display_ ? display_->name() : ""),
                         .folder = submission.folder,
                         .printsToTerminal = true};
        bench_.known.likeness.allowance = lab.allowances.data();
    }

    Result run(const Check& check) {
        // It would only come to the same again, and take as long over it.
        if (const auto known = deadEnds_.find(isRestless_ ? "" : check.input);
            known != deadEnds_.end()) {
            return {&check, Verdict::NotChecked, known->second};
        }
        Attempt best = runIn(manners_[0], check);
        isRestless_ = best.isRestless && best.passes == 0;
        if (best.isStillborn || isRestless_) {
            if (bench_.lab.hasWindow) {
                deadEnds_[isRestless_ ? "" : check.input] = best.result.hint;
            }
            return best.result;
        }
        if (bench_.lab.hasWindow) {
            tryOtherHands(check, best);
        } else {
            tryOtherForms(check, best);
        }
        learn(best);
        return best.result;
    }

private:
    Attempt runIn(const Manner& manner, const Check& check) const {
        Attempt made = attempt(check, manner, bench_);
        if (made.isStillborn) {
            return made;
        }
        const bool isTelling = matters(manner, check);
        const std::string& allowed = made.likeness.allowance->description;
        made.result.allowance =
            allowed.empty() && isTelling ? std::string(manner.description) : allowed;
        if (const auto& keys = manner.swappedKeys; keys && isTelling) {
            made.result.notes.push_back(
                {"keys", fmt::format("The keys {} and {} are swapped.", keys->first.name(),
                                     keys->second.name())});
        }
        return made;
    }

    /// How many deviations no earlier check has shown.
    [[nodiscard]] std::ptrdiff_t countNews(const Attempt& made) const {
        return std::ranges::count_if(made.result.notes, [&](const Note& note) {
            return std::ranges::count(bench_.known.notes, note.topic, &Note::topic) == 0;
        });
    }

    [[nodiscard]] bool isClean(const Attempt& made) const {
        return made.result.verdict == Verdict::Pass && countNews(made) == 0;
    }

    /// Swapped buttons or keys. The manner that a program understands is the one in which it gets
    /// furthest with the fewest deviations.
    void tryOtherHands(const Check& check, Attempt& best) {
        // A picture that came late may have been taken for another starting mode, and a late answer
        // for the next one.
        if (!isClean(best) && best.wasHasty) {
            Manner patient = manners_[0];
            patient.isPatient = true;
            best = runIn(patient, check);
        }
        for (auto other = manners_.begin() + 1;
             other != manners_.end() && !isClean(best) && !best.isStillborn; ++other) {
            if (!matters(*other, check)) {
                continue;
            }
            Manner trial = *other;
            trial.isOnTrial = true;
            const Attempt next = runIn(trial, check);
            if (std::tuple(next.passesInARow, countNews(best)) >
                    std::tuple(best.passesInARow, countNews(next)) &&
                (next.result.verdict != Verdict::Fail ||
                 (other->swapsButtons && next.passesInARow > best.passes))) {
                best = next.result.verdict == Verdict::Fail ? runIn(*other, check) : next;
                manners_ = {Manner(*other)};
                return;
            }
        }
        if (best.result.verdict == Verdict::Pass) {
            manners_.erase(
                std::remove_if(manners_.begin() + 1, manners_.end(),
                               [&](const Manner& other) { return matters(other, check); }),
                manners_.end());
        }
    }

    /// A program may find some numbers even in a form that it cannot read, so another form counts
    /// only if over two thirds of the answers are then right, or if the only one is then given at
    /// all.
    void tryOtherForms(const Check& check, Attempt& best) {
        const auto expectations = std::ranges::count_if(check.steps, [](const Step& step) {
            return std::holds_alternative<Expectation>(step);
        });
        const std::size_t count = manners_.size();
        const std::vector<Manner> forms = manners_;
        for (std::size_t i = 1; i < count * (check.earlierInput.empty() ? 1 : 2) &&
                                best.result.verdict != Verdict::Pass;
             ++i) {
            Manner other = forms[i % count];
            other.earlierForm = i < count ? std::nullopt : std::optional(forms[0].form);
            if (!matters(other, check)) {
                continue;
            }
            Attempt next = runIn(other, check);
            if ((next.passes > best.passes && 3 * next.passes > 2 * expectations) ||
                (expectations == 1 && best.isMisunderstood && !next.isMisunderstood)) {
                best = std::move(next);
                manners_ = forms;
                std::swap(manners_[0], manners_[i % count]);
            }
        }
        const bool asksNumbers =
            has<Point>(check) || !std::get<Expectation>(check.steps.back()).name.empty();
        if (asksNumbers && !best.isMisunderstood) {
            understoodTasks_.insert(check.task);
        } else if (asksNumbers && !understoodTasks_.contains(check.task)) {
            excuseSilence(best.result, has<Point>(check));
        }
    }

    static void excuseSilence(Result& result, bool hasPoints) {
        const std::string_view complaint = errorLineOf(result.transcript);
        const std::string_view answer =
            result.answers.empty() ? "" : lastLineOf(result.answers[0].answer.printed);
        result.verdict = Verdict::NotChecked;
        result.allowance.clear();
        for (AnswerRow& row : result.answers) {
            row.answer.verdict = Verdict::NotChecked;
        }
        result.hint = hasPoints ? "The program gives no answer that we can read to the numbers "
                                  "that we type; --point and --input can change their form."
                                : "The program prints none of the task's results; --tasks and "
                                  "--input can choose the task.";
        if (complaint.empty() && answer.empty()) {
            result.say("It prints nothing, and may be waiting for other input.");
        } else {
            result.say(fmt::format("It printed: {}", complaint.empty() ? answer : complaint));
        }
    }

    void learn(const Attempt& made) {
        Knowledge& known = bench_.known;
        if (made.result.verdict == Verdict::Pass) {
            known.likeness.allowance = made.likeness.allowance;
            known.isAllowanceShown = true;
        }
        for (const auto& [deviation, value] : made.likeness.deviations) {
            known.likeness.deviations[deviation] = value;
        }
        known.notes.insert(known.notes.end(), made.result.notes.begin(), made.result.notes.end());
    }

    std::optional<irg::VirtualDisplay> display_;
    std::optional<irg::RemoteWindow> window_;
    Bench bench_;
    std::vector<Manner> manners_;  ///< that are still possible, the likeliest first
    std::map<std::filesystem::path, std::string> deadEnds_;  ///< by the file that led there
    bool isRestless_ = false;                                ///< which is a dead end for every file
    std::set<std::size_t> understoodTasks_;
};

}  // namespace

Sheet examine(const Submission& submission, const Lab& lab, Reference& reference,
              const std::function<void()>& tick) {
    Examiner examiner(submission, lab, reference);
    Sheet sheet{submission.name, submission.settings.summary};
    for (const Check& check : lab.checks) {
        sheet.results.push_back(examiner.run(check));
        tick();
    }
    settle(sheet.results);
    return sheet;
}

}  // namespace check
