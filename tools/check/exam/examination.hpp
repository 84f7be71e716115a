// Takes one program through a lab's checks. Each check starts the program anew.
#pragma once

#include <functional>
#include <optional>

#include "../input/batch_reader.hpp"
#include "../report/results.hpp"

#include "reference.hpp"
#include "sandbox.hpp"

namespace check {

/// Calls `tick` after each check. Throws Interrupted, and std::runtime_error for a fault of ours,
/// such as a missing Xvfb. Several threads may each examine a program at once.
Sheet examine(const Submission& submission, const Lab& lab, Reference& reference,
              std::optional<Sandbox> sandbox, const std::function<void()>& tick);

}  // namespace check
