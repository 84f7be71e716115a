// Judges the observations of one check, and finds the likeness that explains them best.
//
// A program may differ from our lab in any one of the allowed ways, but it must be the same way
// throughout the check: a flag may start on or off, yet its key has to change it. The same holds
// for a deviation.
#pragma once

#include <list>
#include <set>
#include <string>
#include <tuple>
#include <vector>

#include "imitation.hpp"

namespace check {

/// What the earlier checks have shown of a program.
struct Knowledge {
    Likeness likeness;
    std::vector<Note> notes;
    bool isAllowanceShown = false;  ///< a check has passed under it
};

struct Assessment {
    Finding finding;  ///< of all the expectation's comparisons together
    irg::Image expected;
    bool faultsPicture = false;
};

struct Account {
    Likeness likeness;
    std::vector<Note> notes;
    std::vector<Assessment> assessments;  ///< one for each moment
};

class Assessor {
public:
    /// `size` is the window's at the start.
    Assessor(const Lab& lab, const Check& check, const Knowledge& known, Reference& reference,
             irg::Size size);

    /// The best that can be said of a try at the next moment, with no deviation that is news.
    Verdict glimpse(const Moment& moment);

    /// Goes on to the next expectation. Returns the verdict on this one.
    Verdict accept(Moment moment);

    [[nodiscard]] const std::vector<Moment>& moments() const { return moments_; }

    /// The likeness that explains the moments best, with only the deviations that they need.
    Likeness conclusion();
    [[nodiscard]] Account accountUnder(const Likeness& likeness) const;

private:
    struct Trial {
        Imitation imitation;
        std::vector<Verdict> verdicts;
        double error = 0;      ///< of the moments that did not pass
        double roughness = 0;  ///< of those that did

        [[nodiscard]] std::ptrdiff_t count(Verdict verdict) const;
    };
    using Cost = std::tuple<bool, std::ptrdiff_t, std::ptrdiff_t, std::ptrdiff_t, double,
                            std::size_t, double>;

    const Trial& trialOf(const Likeness& likeness);
    Cost costOf(const Likeness& likeness);
    [[nodiscard]] std::vector<Likeness> neighbours(bool mayDeviate) const;
    [[nodiscard]] bool isRuledOut(const Deviation& deviation) const;
    void dropNeedless(bool keepsKnown);

    const Lab& lab_;
    const Check& check_;
    const Knowledge& known_;
    Reference& reference_;
    irg::Size size_;
    Likeness best_;
    std::vector<Moment> moments_;
    std::list<Trial> trials_;
};

}  // namespace check
