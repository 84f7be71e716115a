// What a comparison is given, and what it answers.
#pragma once

#include <optional>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "image/difference.hpp"
#include "image/image.hpp"

namespace check {

/// From best to worst.
enum class Verdict { Pass, Look, NotChecked, Fail };

/// What a program showed at one moment.
struct Observation {
    irg::Image picture;         ///< empty for a console program
    std::string output;         ///< printed since the observation before
    std::optional<int> status;  ///< once it has ended

    bool operator==(const Observation&) const = default;
};

/// The pixels within `radius` of a segment.
struct Band {
    irg::Pixel from;
    irg::Pixel to;
    int radius = 0;

    bool operator==(const Band&) const = default;
};

/// How far a right program's pixel may lie from ours.
inline constexpr int usualReach = 2;

struct Tolerance {
    std::vector<Band> ignored;  ///< where the manual lets a program draw what it likes
    int reach = usualReach;
    double stray = 0.02;  ///< the share of our drawing that may disagree all the same
    int slack = 0;  ///< a shape that lies further off than `reach`, but only this far, is in doubt
};

/// `expected` and `actual` have pictures of one size.
struct Evidence {
    const Observation& expected;
    const Observation& actual;
    const irg::Image& before;  ///< the program's picture before the latest events
    const Tolerance& tolerance;
};

/// What a comparison of the console looked for, and what it found.
struct Answer {
    std::string expected;
    std::string printed;
    bool isUnderstood = true;
    Verdict verdict = Verdict::Pass;
};

/// What is seen to be wrong. It says nothing of why.
enum class Symptom {
    Blank,
    Unchanged,
    Flipped,
    Missing,
    Extra,
    Misplaced,
    Colour,
    Background,
    NoSquare,
    Speckled,
    TooDark,
    TooBright,
    Silent,
    SaidInside,
    SaidBoundary,
    SaidOutside
};

struct Finding {
    Verdict verdict = Verdict::Pass;
    std::string hint;
    double error = 0;  ///< orders findings of one comparison: the smaller, the nearer to right
    std::optional<irg::Mismatch> mismatch;
    std::optional<Answer> answer;
    std::set<Symptom> symptoms;
};

inline Finding failure(Symptom symptom, std::string hint) {
    return {.verdict = Verdict::Fail, .hint = std::move(hint), .symptoms = {symptom}};
}

}  // namespace check
