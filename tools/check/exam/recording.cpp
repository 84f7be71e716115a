#include "recording.hpp"

#include <utility>

#include "conclusion.hpp"
#include "trouble.hpp"

namespace check {
namespace {

struct Recording : Respondent {
    std::vector<Observation> seen;
    std::size_t latest = 0;

    Observation watch(const std::function<Verdict(const Observation&)>& /*verdictOn*/) override {
        return std::move(seen.at(++latest));
    }
};

}  // namespace

Result judgeRecording(const Lab& lab, const Check& check, Reference& reference,
                      std::vector<Observation> seen) {
    Recording recording;
    recording.seen = std::move(seen);
    const Submission anyone;
    const Manner usual;
    const Bench bench{.lab = lab,
                      .submission = anyone,
                      .reference = reference,
                      .known = {.likeness = {lab.allowances.data()}}};
    Performer performer(check, usual, bench, recording, recording.seen.at(0));
    try {
        performer.perform();
    } catch (const Trouble& trouble) {
        return {&check, Verdict::Fail, trouble.what()};
    }
    Attempt attempt{.result = {.check = &check}};
    conclude(performer, attempt);
    return attempt.result;
}

}  // namespace check
