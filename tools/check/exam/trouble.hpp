// What ends a check before its last step.
#pragma once

#include <stdexcept>
#include <string>

#include "../judge/evidence.hpp"

namespace check {

/// It crashed, hangs or waits for what we do not know. what() is a sentence for the student.
struct Trouble : std::runtime_error {
    explicit Trouble(const std::string& sentence, Verdict result = Verdict::Fail)
        : std::runtime_error(sentence), verdict(result) {}

    Verdict verdict;
};

/// The picture never comes to rest, as that of a model that turns by itself.
struct Restless : Trouble {
    Restless() : Trouble("The picture keeps changing with no input. The report shows one frame.") {}
};

/// It has used up the whole time limit.
struct Hang : Trouble {
    using Trouble::Trouble;
};

/// Ctrl+C, thrown so that every process is ended on the way out.
struct Interrupted {};

}  // namespace check
