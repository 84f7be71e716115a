// One run of a program through the steps of one check.
#pragma once

#include <optional>
#include <string_view>
#include <utility>

#include "../input/batch_reader.hpp"
#include "../report/results.hpp"
#include "system/process.hpp"

#include "assessor.hpp"

namespace irg {
class RemoteWindow;
}

namespace check {

/// A way to give a program its input, where the manual leaves room for several.
struct Manner {
    std::string_view description;  ///< empty for the usual way
    PointForm form;
    bool joinsPoints = false;              ///< those that follow each other go on one line
    std::optional<PointForm> earlierForm;  ///< if any, a check's earlier input is typed first
    bool swapsButtons = false;
    std::optional<std::pair<irg::Key, irg::Key>> swappedKeys;  ///< which the manual does not allow
    bool isPatient = false;  ///< judges nothing until the program has had ample time
    bool isOnTrial = false;  ///< gives up at the first failure
};

/// All that stays the same through one program's checks.
struct Bench {
    const Lab& lab;
    const Submission& submission;
    Reference& reference;
    irg::Launch launch;
    irg::RemoteWindow* window = nullptr;  ///< null for a console lab
    Knowledge known;
};

struct Attempt {
    Result result;
    Likeness likeness;
    int passes = 0;
    int passesInARow = 0;      ///< from the first expectation on
    bool isStillborn = false;  ///< it did not start, or not on the check's file
    bool isRestless = false;
    bool isMisunderstood = false;  ///< a console program gave no sign of having read its numbers
    bool wasHasty = false;         ///< something may have been judged before the program was done
};

/// Throws Interrupted, and std::runtime_error for a fault of ours.
Attempt attempt(const Check& check, const Manner& manner, const Bench& bench);

}  // namespace check
