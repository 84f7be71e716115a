// One run of a program through the steps of one check.
#pragma once

#include <climits>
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

struct Sandbox;

/// A way to give a program its input, where the manual leaves room for several.
struct Manner {
    std::string_view description;  ///< empty for the usual way
    PointForm form;
    bool joinsPoints = false;              ///< those that follow each other go on one line
    std::optional<PointForm> earlierForm;  ///< if any, a check's earlier input is typed first
    bool swapsButtons = false;
    std::optional<std::pair<irg::Key, irg::Key>> swappedKeys;  ///< which the manual does not allow
    bool isPatient = false;            ///< judges nothing until the program has had ample time
    bool isPrompt = false;             ///< the program is known to answer without a timer
    int haste = 1;                     ///< divides the time that a wrong picture gets to come right
    int mostFailures = INT_MAX;        ///< it gives up when it has so many
    int mostFailedPictures = INT_MAX;  ///< or so many in a row
    int decisive = 0;                  ///< or a failure among this many first expectations
};

/// All that stays the same through one program's checks.
struct Bench {
    const Lab& lab;
    const Submission& submission;
    Reference& reference;
    irg::Launch launch;
    irg::RemoteWindow* window = nullptr;  ///< null for a console lab
    const Sandbox* sandbox = nullptr;
    Knowledge known;
};

struct Attempt {
    Result result;
    Likeness likeness;
    int passes = 0;
    int reach = 0;            ///< how many expectations came before the first that failed
    bool isCutShort = false;  ///< it gave up, as its manner says
    bool isHung = false;
    bool isStillborn = false;  ///< it did not start, or not on the check's file
    bool isRestless = false;
    bool isMisunderstood = false;  ///< a console program gave no sign of having read its numbers
    bool wasHasty = false;         ///< something may have been judged before the program was done
};

/// Throws Interrupted, and std::runtime_error for a fault of ours.
Attempt attempt(const Check& check, const Manner& manner, const Bench& bench);

}  // namespace check
