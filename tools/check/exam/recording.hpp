// Judges a program that has played a check by itself, as those of irg_learn do. This needs no
// X server.
#pragma once

#include <vector>

#include "../report/results.hpp"

#include "reference.hpp"

namespace check {

/// `seen` is what it showed at its start, and then at each expectation.
Result judgeRecording(const Lab& lab, const Check& check, Reference& reference,
                      std::vector<Observation> seen);

}  // namespace check
