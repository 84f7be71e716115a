#include "assessor.hpp"

#include <algorithm>

#include "../judge/console.hpp"
#include "../judge/wording.hpp"

namespace check {
namespace {

Finding findingFor(const Comparison& comparison, const Moment& moment, const Observation& expected,
                   const Imitation& imitation, Detail detail) {
    if (comparison.source == Comparison::Source::Picture) {
        if (moment.actual.picture.size() != expected.picture.size()) {
            return {Verdict::Look,
                    "The window chose another size, so its picture cannot be compared."};
        }
    } else if (const Allowance& allowance = *imitation.likeness().allowance;
               moment.latestKey &&
               std::ranges::count(allowance.lackedKeys, *moment.latestKey) > 0) {
        return lastLineOf(moment.actual.output).empty()
                   ? Finding{}
                   : Finding{Verdict::Look,
                             "It prints a message for this key, yet draws as a program that has no "
                             "such key."};
    } else if (imitation.isSilent() && comparison.compare == requireMessage) {
        return {};
    }
    Tolerance tolerance = moment.tolerance;
    tolerance.reach = imitation.reach();
    return judge(comparison, {expected, moment.actual, moment.before, tolerance}, detail);
}

void addHints(Finding& found, const Expectation& expectation) {
    const std::string sentences = found.hint;
    const std::set<Symptom>& symptoms = found.symptoms;
    const bool isExplained = symptoms.contains(Symptom::Blank) ||
                             symptoms.contains(Symptom::Flipped) ||
                             symptoms.contains(Symptom::Colour);
    for (const Hint& hint : expectation.hints) {
        if (hint.symptom         ? symptoms.contains(*hint.symptom)
            : hint.words.empty() ? !isExplained
                                 : sentences.find(hint.words) != std::string::npos) {
            found.hint += " " + hint.text;
        }
    }
}

Assessment assess(const Moment& moment, Imitation& imitation, Detail detail = Detail::Brief) {
    const Expectation& expectation = *moment.expectation;
    const bool needsOurLab =
        std::ranges::any_of(expectation.comparisons, [](const Comparison* comparison) {
            return comparison->source != Comparison::Source::Console;
        });
    Observation expected =
        needsOurLab ? imitation.expectedAt(moment) : Observation{.output = expectation.numbers};
    Assessment assessment;
    Finding& all = assessment.finding;
    for (const Comparison* comparison : expectation.comparisons) {
        Finding one = findingFor(*comparison, moment, expected, imitation, detail);
        if (one.mismatch && (!all.mismatch || one.verdict > all.verdict)) {
            all.mismatch = std::move(one.mismatch);
        }
        all.answer = one.answer ? one.answer : all.answer;
        all.verdict = std::max(all.verdict, one.verdict);
        all.error += one.error;
        all.symptoms.merge(one.symptoms);
        assessment.faultsPicture |=
            one.verdict != Verdict::Pass && comparison->source == Comparison::Source::Picture;
        if (one.verdict == Verdict::Fail && comparison->source == Comparison::Source::Picture) {
            imitation.retract(moment);
        }
        if (all.hint.find(one.hint) == std::string::npos) {
            all.hint += (all.hint.empty() ? "" : " ") + one.hint;
        }
    }
    if (all.verdict == Verdict::Fail) {
        addHints(all, expectation);
        all.verdict = expectation.isRequired ? Verdict::Fail : Verdict::Look;
    }
    assessment.expected = std::move(expected.picture);
    return assessment;
}

/// How many of the notes are not among the old ones.
std::ptrdiff_t countNews(const std::vector<Note>& notes, const std::vector<Note>& old,
                         std::string Note::*part) {
    return std::ranges::count_if(
        notes, [&](const Note& note) { return std::ranges::count(old, note.*part, part) == 0; });
}

}  // namespace

std::ptrdiff_t Assessor::Trial::count(Verdict verdict) const {
    return std::ranges::count(verdicts, verdict);
}

Assessor::Assessor(const Lab& lab, const Check& check, const Knowledge& known, Reference& reference,
                   irg::Size size)
    : lab_(lab),
      check_(check),
      known_(known),
      reference_(reference),
      size_(size),
      best_(known.likeness) {}

const Assessor::Trial& Assessor::trialOf(const Likeness& likeness) {
    auto trial = std::ranges::find(trials_, likeness,
                                   [](const Trial& of) { return of.imitation.likeness(); });
    if (trial == trials_.end()) {
        trial = trials_.insert(trial, {Imitation(check_, likeness, reference_, size_)});
    }
    while (trial->verdicts.size() < moments_.size()) {
        const Finding finding = assess(moments_[trial->verdicts.size()], trial->imitation).finding;
        trial->verdicts.push_back(finding.verdict);
        (finding.verdict == Verdict::Pass ? trial->roughness : trial->error) += finding.error;
    }
    return *trial;
}

/// While something fails, any deviation that brings the pictures nearer is welcome, since it may
/// take two of them to explain one failure. Another allowance than the one already shown must
/// explain everything.
Assessor::Cost Assessor::costOf(const Likeness& likeness) {
    const Trial& trial = trialOf(likeness);
    const std::ptrdiff_t failures = trial.count(Verdict::Fail);
    const std::vector<Note> notes = failures > 0 ? std::vector<Note>() : trial.imitation.notes();
    const bool isForced =
        failures > 0 && known_.isAllowanceShown && likeness.allowance != known_.likeness.allowance;
    return {isForced,
            failures,
            countNews(notes, known_.notes, &Note::topic),
            trial.count(Verdict::Look),
            trial.error,
            notes.size(),
            notes.empty() ? 0 : trial.roughness};
}

/// A program that prints some of its messages is not silent: it has missed the others.
bool Assessor::isRuledOut(const Deviation& deviation) const {
    return deviation.kind == Deviation::Kind::Silence &&
           std::ranges::any_of(moments_, [](const Moment& moment) {
               return !lastLineOf(moment.actual.output).empty() &&
                      std::ranges::count(moment.expectation->comparisons, &requireMessage,
                                         &Comparison::compare) > 0;
           });
}

/// The best so far, and all that differ from it in one thing.
std::vector<Likeness> Assessor::neighbours(bool mayDeviate) const {
    std::vector<Likeness> all{best_};
    for (const Allowance& allowance : lab_.allowances) {
        if (&allowance != best_.allowance) {
            all.push_back({&allowance, best_.deviations});
        }
    }
    for (const Deviation& deviation : lab_.deviations) {
        for (const int value :
             mayDeviate && !isRuledOut(deviation) ? valuesOf(deviation) : std::vector<int>()) {
            all.emplace_back(best_).deviations[&deviation] = value;
        }
    }
    return all;
}

Verdict Assessor::glimpse(const Moment& moment) {
    const Trial& best = trialOf(best_);
    std::vector<Note> old = best.imitation.notes();
    old.insert(old.end(), known_.notes.begin(), known_.notes.end());
    Verdict verdict = Verdict::Fail;
    for (const Likeness& likeness : neighbours(false)) {
        if (verdict != Verdict::Pass &&
            trialOf(likeness).count(Verdict::Pass) >= best.count(Verdict::Pass)) {
            Imitation imitation = trialOf(likeness).imitation;
            const Verdict here = assess(moment, imitation).finding.verdict;
            // A picture that is only late must not be measured as a deviation.
            verdict = countNews(imitation.notes(), old, &Note::text) > 0 ? verdict
                                                                         : std::min(verdict, here);
        }
    }
    return verdict;
}

Verdict Assessor::accept(Moment moment) {
    moments_.push_back(std::move(moment));
    std::erase_if(best_.deviations, [&](const auto& entry) { return isRuledOut(*entry.first); });
    const Trial& sofar = trialOf(best_);
    if (sofar.verdicts.back() != Verdict::Pass) {
        const bool mayDeviate = sofar.verdicts.back() == Verdict::Fail;
        for (Likeness before; before != best_;) {
            before = best_;
            best_ = std::ranges::min(neighbours(mayDeviate), {},
                                     [&](const Likeness& of) { return costOf(of); });
        }
        dropNeedless(true);
    }
    return trialOf(best_).verdicts.back();
}

/// A new deviation must explain a failure. One that is known need only bring the pictures nearer.
void Assessor::dropNeedless(bool keepsKnown) {
    for (const Deviation& deviation : lab_.deviations) {
        const bool isKnown = known_.likeness.deviations.contains(&deviation);
        Likeness plainer = best_;
        if (plainer.deviations.erase(&deviation) == 0) {
            continue;
        }
        const Trial& with = trialOf(best_);
        const Trial& without = trialOf(plainer);
        const bool isOld =
            isKnown && countNews(with.imitation.notes(), known_.notes, &Note::topic) == 0;
        const std::ptrdiff_t explained = without.count(Verdict::Fail) - with.count(Verdict::Fail);
        if (isKnown && keepsKnown ? explained < 0
                                  : explained <= 0 && !(isOld && with.error < without.error)) {
            best_ = plainer;
        }
    }
}

Likeness Assessor::conclusion() {
    dropNeedless(false);
    return best_;
}

Account Assessor::accountUnder(const Likeness& likeness) const {
    Imitation imitation(check_, likeness, reference_, size_);
    Account account{likeness};
    for (const Moment& moment : moments_) {
        account.assessments.push_back(assess(moment, imitation, Detail::Full));
    }
    account.notes = imitation.notes();
    return account;
}

}  // namespace check
