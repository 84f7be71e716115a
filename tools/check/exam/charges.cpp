#include "charges.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <string>

namespace check {
namespace {

Result* resultNamed(std::vector<Result>& results, const std::string& name) {
    const auto found =
        std::ranges::find(results, name, [](const Result& of) { return of.check->name; });
    return found == results.end() ? nullptr : &*found;
}

/// Two checks that excuse each other take the same steps. If one gets further, then what stopped
/// the other lies in their difference, whatever else is wrong later.
bool excuses(const Result& other, const Result& result) {
    const bool isTwin = other.check->excuse == result.check->name &&
                        other.check->steps.size() == result.check->steps.size();
    return other.verdict == Verdict::Pass || (isTwin && other.passesInARow > result.passesInARow);
}

void applyExcuses(std::vector<Result>& results) {
    for (Result& result : results) {
        const Result* other = resultNamed(results, result.check->excuse);
        if (other == nullptr || !excuses(*other, result)) {
            continue;
        }
        // Printing no refusal for one winding only is not testing that winding.
        const auto isOwnSilence = [&](const Note& note) {
            return note.topic == silenceTopic && other->verdict == Verdict::Pass &&
                   std::ranges::count(other->notes, note.topic, &Note::topic) == 0;
        };
        const auto silence = std::ranges::find_if(result.notes, isOwnSilence);
        if (silence != result.notes.end()) {
            result.verdict = Verdict::Fail;
            result.say(silence->text);
            result.notes.erase(silence);
        }
        if (result.verdict == Verdict::Fail) {
            result.verdict = Verdict::Look;
            result.say(fmt::format(
                "The check '{}' passes{}, and the manual can be read as asking for only one of the "
                "two.",
                result.check->excuse, other->verdict == Verdict::Pass ? "" : " this step"));
        }
    }
}

}  // namespace

void settle(std::vector<Result>& results) {
    applyExcuses(results);
    std::map<std::string, const Result*> payers;
    for (Result& result : results) {
        for (const Note& note : result.notes) {
            if (!payers.contains(note.topic)) {
                Result* named = resultNamed(results, note.charged);
                Result& payer = named != nullptr ? *named : result;
                if (payer.verdict != Verdict::Fail && !result.deviation.actual.empty()) {
                    payer.exhibit = result.deviation;
                }
                payer.verdict = Verdict::Fail;
                payer.say(note.text);
                payers[note.topic] = &payer;
            }
            if (const Result* payer = payers[note.topic]; payer != &result) {
                result.judgedUnder.push_back({note.topic, note.text, payer->check->name});
            }
        }
    }
}

}  // namespace check
