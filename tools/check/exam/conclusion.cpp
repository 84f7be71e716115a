#include "conclusion.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>
#include <set>

#include "../judge/pixels.hpp"
#include "../judge/wording.hpp"
#include "image/image_file.hpp"

namespace check {
namespace {

irg::Image differenceOf(const Assessment& of) {
    return of.finding.mismatch
               ? irg::pictureOf(*of.finding.mismatch, of.expected, backgroundOf(of.expected))
               : irg::Image();
}

/// The first of the worst faults in a picture. A check of pictures alone that has none is shown by
/// its last moment, and a check of the console by its answers.
Exhibit exhibitOf(const Account& account, Performer& performer) {
    const std::vector<Assessment>& all = account.assessments;
    const auto gravity = [](const Assessment& of) {
        return of.faultsPicture ? of.finding.verdict : Verdict::Pass;
    };
    auto shown = std::ranges::max_element(all, {}, gravity);
    if (!shown->faultsPicture) {
        if (std::ranges::any_of(all, [](const Assessment& of) {
                return of.expected.pixels().empty() || of.finding.verdict != Verdict::Pass;
            })) {
            return {performer.events()};
        }
        shown = all.end() - 1;
    }
    const auto index = static_cast<std::size_t>(shown - all.begin());
    return {performer.circumstances()[index].events, pngOf(shown->expected),
            pngOf(performer.assessor().moments()[index].actual.picture),
            pngOf(differenceOf(*shown)), shown->finding.hint};
}

/// It gave its first numbers no answer, or it gives all of them the same that we cannot read.
bool isMisunderstood(const std::vector<Assessment>& assessments) {
    std::set<std::string> wordings;
    for (const Assessment& assessment : assessments) {
        const std::optional<Answer>& answer = assessment.finding.answer;
        if (!answer || answer->isUnderstood) {
            return false;
        }
        if (wordings.empty() && lastLineOf(answer->printed).empty()) {
            return true;
        }
        wordings.insert(wordsIn(answer->printed));
    }
    return wordings.size() < 2;
}

/// Words that we cannot read are wrong all the same if they stand for two places.
void findContradiction(Result& result) {
    const std::vector<AnswerRow>& rows = result.answers;
    const auto wordsOf = [](const AnswerRow& row) { return wordsIn(row.answer.printed); };
    for (const AnswerRow& row : rows) {
        const auto twin = std::ranges::find_if(rows, [&](const AnswerRow& other) {
            return wordsOf(other) == wordsOf(row) && other.answer.expected != row.answer.expected;
        });
        if (row.answer.verdict == Verdict::Look && twin != rows.end() &&
            std::ranges::count(rows, wordsOf(row), wordsOf) < std::ssize(rows)) {
            result.verdict = Verdict::Fail;
            result.say(fmt::format("{} is {} and {} is {}, yet both get the same answer.",
                                   row.input, row.answer.expected, twin->input,
                                   twin->answer.expected));
            return;
        }
    }
}

}  // namespace

std::string pngOf(const irg::Image& picture) {
    return picture.pixels().empty() ? "" : irg::encodePng(picture);
}

void conclude(Performer& performer, Attempt& attempt) {
    Assessor& assessor = performer.assessor();
    attempt.likeness = assessor.conclusion();
    const Account account = assessor.accountUnder(attempt.likeness);
    Result& result = attempt.result;
    result.exhibit = exhibitOf(account, performer);
    result.say(result.exhibit.hint);  // later faults of the picture mostly follow from this one
    std::map<std::string, std::vector<std::string>> inputsByHint;
    for (std::size_t i = 0; i < account.assessments.size(); ++i) {
        const Finding& finding = account.assessments[i].finding;
        const std::string& input = performer.circumstances()[i].latestInput;
        result.verdict = std::max(result.verdict, finding.verdict);
        attempt.passes += finding.verdict == Verdict::Pass ? 1 : 0;
        result.passesInARow += result.verdict == Verdict::Pass ? 1 : 0;
        if (finding.verdict != Verdict::Pass && !account.assessments[i].faultsPicture &&
            result.exhibit.hint.find(finding.hint) == std::string::npos) {
            inputsByHint[finding.hint].push_back(input);
        }
        if (finding.answer) {
            // Of a long printout, the part that starts at the result's name tells most.
            std::string& printed =
                result.answers.emplace_back(AnswerRow{input, *finding.answer}).answer.printed;
            if (!assessor.moments()[i].expectation->name.empty() &&
                printed.find(input) != std::string::npos) {
                printed.erase(0, printed.find(input));
            }
        }
    }
    for (const auto& [hint, inputs] : inputsByHint) {
        result.say(inputs[0].empty() ? hint : fmt::format("{}: {}", fmt::join(inputs, ", "), hint));
    }
    findContradiction(result);
    result.verdict = performer.hasGivenUp() ? Verdict::Fail : result.verdict;
    result.notes = account.notes;
    if (!account.notes.empty()) {
        result.deviation =
            exhibitOf(assessor.accountUnder({attempt.likeness.allowance}), performer);
    }
    attempt.isMisunderstood = isMisunderstood(account.assessments);
    attempt.reach = performer.reach();
    attempt.isCutShort = performer.hasGivenUp();
    attempt.wasHasty = performer.wasHasty();
}

}  // namespace check
