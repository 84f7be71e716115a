#include "examination.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>
#include <tuple>

#include "../judge/wording.hpp"

#include "attempt.hpp"
#include "charges.hpp"
#include "screen.hpp"

namespace check {
namespace {

template <class Kind>
bool has(const Check& check) {
    return std::ranges::any_of(check.steps,
                               [](const Step& step) { return std::holds_alternative<Kind>(step); });
}

/// Before the expectation with this number.
bool presses(const Check& check, const irg::Key& key, int until) {
    return std::ranges::any_of(check.steps, [&](const Step& step) {
        until -= std::holds_alternative<Expectation>(step) ? 1 : 0;
        const auto* event = std::get_if<irg::Event>(&step);
        return until >= 0 && event != nullptr && *event == irg::Event(irg::KeyDown{key});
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

/// Whether the manner makes any difference to this check, as far as the expectation `until`.
bool matters(const Manner& manner, const Check& check, int until = INT_MAX) {
    if (const auto& keys = manner.swappedKeys) {
        return presses(check, keys->first, until) || presses(check, keys->second, until);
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
    Examiner(const Submission& submission, const Lab& lab, Reference& reference, Sandbox* sandbox)
        : bench_{.lab = lab, .submission = submission, .reference = reference, .sandbox = sandbox},
          manners_(lab.hasWindow ? windowManners(lab) : consoleManners(submission.settings)) {
        if (lab.hasWindow) {
            bench_.window = &screen_.emplace(sandbox).window();
        }
        bench_.launch = {.environment = environmentFor(screen_ ? screen_->name() : ""),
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
        if (!isClean(best) && !best.isHung) {
            repeat(check, best);
        }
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
        isLost_ = best.result.verdict == Verdict::Fail && best.passes == 0;
        return best.result;
    }

private:
    /// Whether a picture that is wrong while the program sleeps has been seen to come right later.
    enum class Pace { Unknown, Prompt, Late };

    Attempt runIn(Manner manner, const Check& check, bool isRepeated = false) const {
        const bool isPrompt = pace_ == Pace::Prompt;
        manner.haste = pace_ == Pace::Late ? 1
                       : isRepeated        ? (isPrompt ? 4 : 1)
                                           : (isPrompt ? 10 : 4);
        manner.isPrompt = isPrompt;
        manner.mostFailedPictures = isLost_ ? 1 : 3;  // the rest would tell nothing new
        Attempt made = attempt(check, manner, bench_);
        if (made.isStillborn) {
            return made;
        }
        const bool isTelling = matters(manner, check);
        // The nearest of several that all fail says nothing of the program.
        const bool isShown = made.passes > 0 || made.result.verdict != Verdict::Fail ||
                             bench_.known.isAllowanceShown;
        const std::string allowed = isShown ? made.likeness.allowance->description : "";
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

    /// Nothing counts against a program until a second run has shown it too. That run ends where
    /// the first one failed, if it fails there as well.
    void repeat(const Check& check, Attempt& first) {
        Manner again = manners_[0];
        // A picture that came late may have been taken for another starting mode, and a late answer
        // for the next one.
        again.isPatient = first.wasHasty;
        again.decisive = countNews(first) == 0 ? first.reach + 1 : 0;
        Attempt second = runIn(again, check, true);
        const auto standing = [&](const Attempt& of) {
            return std::tuple(!of.isStillborn, of.reach,
                              second.isCutShort ? 0 : -static_cast<int>(of.result.verdict),
                              second.isCutShort ? 0 : -countNews(of));
        };
        if (standing(second) == standing(first)) {
            pace_ = pace_ == Pace::Unknown && !first.isStillborn ? Pace::Prompt : pace_;
            return;
        }
        if (standing(second) > standing(first)) {
            std::swap(first, second);
            pace_ = Pace::Late;
        }
        Result& other = second.result;
        for (const Note& note : other.notes) {
            other.say(note.text);
        }
        first.result.say("Two runs disagree, and the better one counts. In the other: " +
                         other.hint);
    }

    /// Swapped buttons or keys. The manner that a program understands is the one in which it gets
    /// furthest with the fewest deviations.
    void tryOtherHands(const Check& check, Attempt& best) {
        for (auto other = manners_.begin() + 1;
             other != manners_.end() && !isClean(best) && !best.isStillborn; ++other) {
            if (!matters(*other, check, best.reach)) {
                continue;
            }
            Manner trial = *other;
            trial.mostFailures = 1;
            const Attempt next = runIn(trial, check);
            if (std::tuple(next.result.passesInARow, countNews(best)) >
                    std::tuple(best.result.passesInARow, countNews(next)) &&
                (next.result.verdict != Verdict::Fail ||
                 (other->swapsButtons && next.result.passesInARow > best.passes))) {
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
            other.mostFailures =
                static_cast<int>(std::min((expectations + 2) / 3, expectations - best.passes));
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

    std::optional<Screen> screen_;
    Bench bench_;
    std::vector<Manner> manners_;  ///< that are still possible, the likeliest first
    std::map<std::filesystem::path, std::string> deadEnds_;  ///< by the file that led there
    bool isRestless_ = false;                                ///< which is a dead end for every file
    std::set<std::size_t> understoodTasks_;
    Pace pace_ = Pace::Unknown;
    bool isLost_ = false;  ///< nothing was right in the latest check
};

}  // namespace

Sheet examine(const Submission& submission, const Lab& lab, Reference& reference,
              std::optional<Sandbox> sandbox, const std::function<void()>& tick) {
    Examiner examiner(submission, lab, reference, sandbox ? &*sandbox : nullptr);
    Sheet sheet{submission.name, submission.settings.summary};
    for (const Check& check : lab.checks) {
        sheet.results.push_back(examiner.run(check));
        tick();
    }
    settle(sheet.results);
    return sheet;
}

}  // namespace check
