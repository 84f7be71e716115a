// A lab's checks, as its check file states them. docs/grading.md describes the file.
#pragma once

#include <chrono>
#include <filesystem>
#include <optional>
#include <string>
#include <utility>
#include <variant>
#include <vector>

#include "../judge/comparisons.hpp"
#include "events/event.hpp"

#include "scaling.hpp"

namespace check {

/// A line for standard input.
struct Typed {
    std::string text;
};

/// Coordinates for standard input, where the manual does not say how they are written.
struct Point {
    std::vector<std::string> coordinates;
};

/// With neither a symptom nor words, it is for a failure that the finding does not explain.
struct Hint {
    std::string text;
    std::optional<Symptom> symptom;
    std::string words;  ///< of the older statement `if`, which the finding's sentence must have
};

struct Expectation {
    std::vector<const Comparison*> comparisons;
    bool isRequired = true;  ///< if not, the worst that it can give is "look at this"
    std::vector<Hint> hints;
    std::string name;     ///< of what `prints` looks for; empty for any other statement
    std::string numbers;  ///< and its value
};

using Step = std::variant<irg::Event, Typed, Point, Expectation>;

struct Check {
    std::string name;
    std::string section;  ///< of the manual
    std::string title;
    std::filesystem::path input;         ///< what {file} stands for; empty if there is none
    std::size_t task = 0;                ///< which of the lab's programs it is for, from 0
    std::vector<std::string> nicknames;  ///< of that program, in a lab that has several
    Tolerance tolerance;
    int markerRadius = 0;  ///< around each click a program may draw what it likes
    std::string excuse;    ///< if the check of this name passes, a failure is only "look at this"
    std::vector<std::string> questions;  ///< the numbers of the oral questions that go with it
    std::vector<Step> steps;
    irg::Script waking;  ///< gives a canvas the keyboard if only a click does, and changes nothing
    std::vector<Step> earlierInput;  ///< what a program that does all tasks in a row reads first
};

/// One way in which a right program may differ from our lab, and how to make our lab do the same.
struct Allowance {
    std::string description;  ///< empty for our lab as it is
    std::vector<std::string> options;
    irg::Script events;                   ///< played before the check's own
    std::vector<std::string> inputLines;  ///< each replaces the lines with its first word
    std::vector<irg::Key> lackedKeys;     ///< for which such a program prints no message
};

/// A wrong way to differ from our lab that can be measured, so that the rest can still be judged.
struct Deviation {
    enum class Kind { Colours, Tint, Eye, Pointer, UpsideDown, Limit, Zoom, Silence };

    Kind kind{};
    std::string charged;  ///< the check that fails for it; if empty, the first that shows it
};

struct Lab {
    std::string title;
    std::vector<std::string> command;    ///< our lab: a program's name, then its first arguments
    std::vector<std::string> nicknames;  ///< how words in the names of students' programs start
    bool hasWindow = true;
    bool allowsSwappedButtons = false;
    std::chrono::seconds timeLimit{20};
    std::vector<Allowance> allowances{{}};
    std::vector<Deviation> deviations;
    std::vector<std::pair<irg::Key, irg::Key>> swappableKeys;
    std::vector<Check> checks;
};

}  // namespace check
