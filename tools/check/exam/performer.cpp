#include "performer.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <utility>

#include "../judge/pixels.hpp"
#include "../judge/wording.hpp"
#include "events/script_writer.hpp"
#include "text/words.hpp"

#include "trouble.hpp"

namespace check {

Performer::Performer(const Check& check, const Manner& manner, const Bench& bench,
                     Respondent& subject, const Observation& start)
    : check_(check),
      manner_(manner),
      settings_(bench.submission.settings),
      subject_(subject),
      prompts_(bench.lab.hasWindow ? "" : start.output),
      complainsAtStart_(!errorLineOf(start.output).empty()),
      size_(start.picture.size()),
      assessor_(bench.lab, check, bench.known, bench.reference, size_),
      next_{.tolerance = check.tolerance, .before = start.picture} {
    // A toolkit that works this long at its start, as Swing does, may seem ready while it pauses
    // on a busy machine, and then loses the first click.
    wasHasty_ = subject.cpuTime() > std::chrono::milliseconds(600);
    for (Band& band : next_.tolerance.ignored) {
        band = {scaled(band.from, size_), scaled(band.to, size_), band.radius};
    }
}

void Performer::perform() {
    if (manner_.earlierForm) {
        perform(check_.earlierInput, *manner_.earlierForm);
    }
    perform(check_.steps, manner_.form);
}

void Performer::perform(const std::vector<Step>& steps, const PointForm& form) {
    for (auto step = steps.begin(); step != steps.end() && !hasGivenUp_; ++step) {
        std::visit([this](const auto& kind) { take(kind); }, *step);
        const bool isJoined = manner_.joinsPoints && step + 1 != steps.end() &&
                              std::holds_alternative<Point>(step[1]);
        if (!numbers_.empty() && !isJoined) {
            subject_.type(
                fmt::format("{}{}{}", form.before, fmt::join(numbers_, form.between), form.after));
            numbers_.clear();
        }
    }
}

std::string Performer::events() const {
    return irg::writeScript(played_);
}

irg::Key Performer::keyFor(const irg::Key& key) const {
    if (const auto own = settings_.keys.find(key.name()); own != settings_.keys.end()) {
        return own->second;
    }
    const auto& swapped = manner_.swappedKeys;
    return swapped && key == swapped->first    ? swapped->second
           : swapped && key == swapped->second ? swapped->first
                                               : key;
}

void Performer::take(const irg::Event& nominal) {
    irg::Event event = scaled(nominal, size_);
    std::visit(
        [this](auto& kind) {
            if constexpr (requires { kind.key; }) {
                next_.latestKey = kind.key;
                kind.key = keyFor(kind.key);
                latestInput_ = "key " + kind.key.name();
            }
            if constexpr (requires { kind.button; }) {
                using enum irg::Button;
                if (manner_.swapsButtons && kind.button != Middle) {
                    kind.button = kind.button == Left ? Right : Left;
                }
                latestInput_ = fmt::format("({}, {})", kind.position.x, kind.position.y);
            }
            if constexpr (requires { kind.position; }) {
                const Band marker{kind.position, kind.position, check_.markerRadius};
                if (marker.radius > 0 && std::ranges::count(next_.tolerance.ignored, marker) == 0) {
                    next_.tolerance.ignored.push_back(marker);
                }
            }
        },
        event);
    hasNewEvents_ = true;
    isResized_ |= std::holds_alternative<irg::Resize>(event);
    played_.push_back(event);
    subject_.send(event);
}

void Performer::take(const Typed& typed) {
    const auto own = settings_.words.find(irg::toLower(typed.text));
    latestInput_ = own == settings_.words.end() ? typed.text : own->second;
    subject_.type(latestInput_);
}

void Performer::take(const Point& point) {
    latestInput_ = fmt::format("({})", fmt::join(point.coordinates, ", "));
    numbers_.insert(numbers_.end(), point.coordinates.begin(), point.coordinates.end());
}

void Performer::take(const Expectation& expectation) {
    next_.expectation = &expectation;
    if (!std::exchange(hasNewEvents_, false)) {
        next_.before = {};  // with no events in between, nothing had to change
    }
    if (!expectation.name.empty()) {
        subject_.recallAnswer();
    }
    if (manner_.isPatient && !manner_.isPrompt) {
        subject_.giveAmpleTime();
    }
    const auto see = [&](const Observation& seen) -> const Moment& {
        next_.actual = seen;
        if (expectation.name.empty() &&
            expectation.comparisons[0]->source != Comparison::Source::Printout) {
            next_.actual.output = withoutLinesOf(prompts_, seen.output);
        }
        return next_;
    };
    const Verdict verdict = assessor_.accept(
        see(subject_.watch([&](const Observation& seen) { return assessor_.glimpse(see(seen)); })));
    circumstances_.push_back(
        {events(), expectation.name.empty() ? latestInput_ : expectation.name});

    const irg::Image& picture = next_.actual.picture;
    const bool isUnmoved = !picture.pixels().empty() && picture == next_.before;
    wasHasty_ |= (verdict == Verdict::Pass && isUnmoved && failures_ == 0 && !manner_.isPrompt) ||
                 (picture.size() != size_ && !isResized_);
    const bool isWrongPicture =
        verdict == Verdict::Fail &&
        std::ranges::count(expectation.comparisons, Comparison::Source::Picture,
                           &Comparison::source) > 0;
    failedPictures_ = isWrongPicture ? failedPictures_ + 1 : 0;
    if (verdict == Verdict::Fail) {
        takeFailure(picture);
    }
    reach_ += failures_ == 0 ? 1 : 0;
    next_.before = picture;
    ++next_.index;
}

void Performer::takeFailure(const irg::Image& picture) {
    hasGivenUp_ = ++failures_ >= manner_.mostFailures ||
                  failedPictures_ >= manner_.mostFailedPictures || reach_ < manner_.decisive;
    if (failures_ > 1) {
        return;
    }
    subject_.hurry();
    const bool isEmpty = !picture.pixels().empty() && isBlank(picture);
    if (isEmpty && subject_.waitsForInput()) {
        throw Trouble(
            "The window stays empty, and the program waits for input; --input can type it.",
            Verdict::NotChecked);
    }
    if (isEmpty && complainsAtStart_) {
        throw Trouble("The window stays empty after an error at the program's start.",
                      Verdict::NotChecked);
    }
}

}  // namespace check
