// Carries out a check's steps on a program, and hands what it shows to an assessor.
#pragma once

#include <string>
#include <vector>

#include "attempt.hpp"
#include "respondent.hpp"

namespace check {

/// What had been done to the program at an expectation.
struct Circumstances {
    std::string events;       ///< all of them, as a script
    std::string latestInput;  ///< such as "(300, 110)" or "key 2"
};

/// Throws Trouble, and what the respondent throws.
class Performer {
public:
    /// `start` is what the program showed when it was ready.
    Performer(const Check& check, const Manner& manner, const Bench& bench, Respondent& subject,
              const Observation& start);

    void perform();

    [[nodiscard]] Assessor& assessor() { return assessor_; }
    [[nodiscard]] const std::vector<Circumstances>& circumstances() const { return circumstances_; }
    [[nodiscard]] std::string events() const;
    [[nodiscard]] bool wasHasty() const { return wasHasty_; }
    /// How many expectations came before the first that failed.
    [[nodiscard]] int reach() const { return reach_; }
    [[nodiscard]] bool hasGivenUp() const { return hasGivenUp_; }

private:
    void perform(const std::vector<Step>& steps, const PointForm& form);
    void take(const irg::Event& nominal);
    void take(const Typed& typed);
    void take(const Point& point);
    void take(const Expectation& expectation);
    void takeFailure(const irg::Image& picture);
    [[nodiscard]] irg::Key keyFor(const irg::Key& key) const;

    const Check& check_;
    const Manner& manner_;
    const Settings& settings_;
    Respondent& subject_;
    std::string prompts_;  ///< what a console program printed before any input
    bool complainsAtStart_;
    irg::Size size_;
    Assessor assessor_;
    Moment next_;
    std::vector<Circumstances> circumstances_;
    irg::Script played_;
    std::string latestInput_;
    std::vector<std::string> numbers_;  ///< of the points that are yet to be typed
    bool hasNewEvents_ = false;
    bool isResized_ = false;
    int reach_ = 0;
    int failures_ = 0;
    int failedPictures_ = 0;  ///< in a row
    bool hasGivenUp_ = false;
    bool wasHasty_ = false;
};

}  // namespace check
