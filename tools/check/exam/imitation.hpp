// Our lab, made to differ from itself as the program does, so that only other faults still show.
#pragma once

#include <map>
#include <optional>
#include <vector>

#include "../judge/likeness.hpp"

#include "reference.hpp"

namespace check {

/// One expectation, and what the program had been through when it came.
struct Moment {
    const Expectation* expectation = nullptr;
    std::size_t index = 0;  ///< among the check's expectations
    std::optional<irg::Key> latestKey;
    Tolerance tolerance;
    irg::Image before;
    Observation actual;
};

/// How a program is taken to differ from our lab: in one allowed way, and in any wrong ones.
struct Likeness {
    const Allowance* allowance = nullptr;
    std::map<const Deviation*, int> deviations;  ///< with one of valuesOf() for each

    bool operator==(const Likeness&) const = default;
};

/// The values worth trying. A deviation that is measured in the pictures has only one.
std::vector<int> valuesOf(const Deviation& deviation);

class Imitation {
public:
    /// `size` is the window's at the start.
    Imitation(const Check& check, Likeness likeness, Reference& reference, irg::Size size);

    /// The moments must come in their order, since what is measured in one must hold in the next.
    Observation expectedAt(const Moment& moment);

    [[nodiscard]] const Likeness& likeness() const { return likeness_; }

    /// The latest picture did not fit, so the view that was measured in it proves nothing.
    void retract(const Moment& moment);

    /// Whether it prints no message where our lab does.
    [[nodiscard]] bool isSilent() const { return valueOf(Deviation::Kind::Silence) != 0; }

    /// How far its pixels may lie from those of the program that it imitates.
    [[nodiscard]] int reach() const;

    /// The deviations that it has shown so far.
    [[nodiscard]] std::vector<Note> notes() const;

private:
    /// Where the eye is seen after some of the keys r, l and ESC.
    struct Sighting {
        int keys = 0;
        int turns = 0;  ///< since the latest ESC; l counts as -1
        View view;
        std::size_t moment = 0;
    };

    [[nodiscard]] int valueOf(Deviation::Kind kind) const;
    void followEye(Recipe& recipe, const Moment& moment);
    [[nodiscard]] std::vector<Note> eyeNotes() const;
    [[nodiscard]] std::vector<Note> notesOf(Deviation::Kind kind, int value) const;

    Likeness likeness_;
    Reference* reference_;
    Recipe recipe_;
    Palette palette_;
    std::optional<Tinting> tinting_;
    std::vector<Sighting> sightings_;
};

}  // namespace check
