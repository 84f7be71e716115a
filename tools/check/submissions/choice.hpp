// Which of a submission's programs is the lab's.
#pragma once

#include <vector>

#include "../input/checks.hpp"
#include "../input/settings.hpp"

#include "sources.hpp"

namespace check {

/// The files in which a program starts.
std::vector<const Source*> programsIn(const Sources& sources);

/// The program for a check, by the words and numbers in its path. Throws Obstacle, which lists the
/// programs, unless one fits better than all others.
const Source& choose(const Sources& sources, const Lab& lab, std::size_t task,
                     const Settings& settings);

}  // namespace check
